import { randomUUID } from 'node:crypto';
import { API_PATH, TERM_DOCUMENTS } from '@/domain/integration';
import { LIMITS } from '@/domain/limits';
import { listSheet, writeWorkbook } from '@/server/formats/handouts/write-xlsx';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import type { Caller } from './caller';
import { placedTerm, preferenceRows } from './generated-term';

const PADDED_BYTES = 19_000_000;

function upload(name: string, content: string | Buffer): { name: string; base64: string } {
  return { name, base64: Buffer.from(content).toString('base64') };
}

/** The heaviest things that one coordinator can do, by name. Each builds on those before it. */
export async function heavyWorkOf(
  caller: Caller,
  departmentId: string,
): Promise<Record<string, () => Promise<unknown>>> {
  const { api } = caller;
  const { problem, timetable } = placedTerm(10);
  const rows = preferenceRows(LIMITS.sheetRows - 1);
  const files = {
    term: upload('largest.json', writeHorariumJson(problem, timetable)),
    padded: upload('padded.fet', `<fet version="5">${'<a/>'.repeat(PADDED_BYTES / 4)}</fet>`),
    csv: upload('answers.csv', writeCsv(rows)),
    xlsx: upload('answers.xlsx', await writeWorkbook([listSheet('Answers', rows)])),
  };
  const draft = { termId: '', draftId: '' };
  let [revision, edits, link, token] = [0, 0, '', ''];

  const importSheet = async (file: typeof files.csv): Promise<void> => {
    const term = await api.terms.create.mutate({ departmentId, name: file.name });
    const sheets = { ...term, files: [file], choices: {} };
    const { changed } = await api.files.previewImport.mutate(sheets);
    await api.files.import.mutate({ ...sheets, changes: changed.length });
  };
  const exportAs = (format: 'pdf' | 'xlsx'): Promise<unknown> =>
    api.files.export.query({ ...draft, source: { from: 'published', number: 1 }, format });

  return {
    'Import 20,000 lessons': async () => {
      const term = await api.terms.import.mutate({ departmentId, file: files.term });
      if (!('termId' in term)) throw new Error('The generated term was not imported.');
      Object.assign(draft, term, { draftId: (await api.drafts.list.query(term))[0].id });
    },
    'Edit their draft': async () => {
      const { lessonId } = timetable.placements[edits++];
      const options = await api.drafts.lessonOptions.query({ ...draft, lessonId });
      const move = options.answer.slots.at(-1)?.move;
      if (!move) throw new Error('The lesson has nowhere to go.');
      await api.drafts.edit.mutate({
        ...draft,
        requestId: randomUUID(),
        baseRevision: options.revision,
        placements: move.placements,
        confirmed: true,
      });
      ({ revision } = await api.drafts.get.query(draft));
    },
    'Approve and publish it': async () => {
      const submitted = await api.versions.submit.mutate({ ...draft, revision, note: 'As it is' });
      const version = { ...draft, ...submitted };
      await api.versions.get.query(version);
      await api.versions.review.mutate({ ...version, decision: 'approved' });
      await api.versions.publish.mutate(version);
    },
    'Fetch its whole calendar': async () => {
      link ||= (await api.files.subscribe.mutate({ ...draft, selection: {} })).path;
      await caller.fetch(link);
    },
    'Read it as JSON': async () => {
      token ||= (await api.integration.createToken.mutate({ departmentId, name: 'SIGAA' })).token;
      for (const document of TERM_DOCUMENTS) {
        const address = `${caller.origin}${API_PATH}/terms/${draft.termId}/${document}`;
        const response = await fetch(address, { headers: { authorization: `Bearer ${token}` } });
        if (!response.ok) throw new Error(`${address} answered ${response.status}`);
        await response.arrayBuffer();
      }
    },
    'Export two PDFs at once': () => Promise.all([exportAs('pdf'), exportAs('pdf')]),
    'Export an xlsx': () => exportAs('xlsx'),
    'Upload a padded 19 MB file': async () => {
      const refusal = await api.terms.import
        .mutate({ departmentId, file: files.padded })
        .catch((error: unknown) => JSON.stringify(error));
      if (typeof refusal !== 'string' || !refusal.includes('files.padded'))
        throw new Error('The padded file was not refused as such.');
    },
    'Import 100,000 rows of CSV': () => importSheet(files.csv),
    'Import 100,000 rows of xlsx': () => importSheet(files.xlsx),
  };
}
