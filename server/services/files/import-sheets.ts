import { isDeepStrictEqual } from 'node:util';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import { Refusal } from '@/domain/refusal';
import { choicesSchema, type ImportReport } from '@/domain/sheet-import';
import { changedPlacements, type Timetable } from '@/domain/timetable';
import { loadTimetable, releaseFromDrafts } from '@/server/db/draft-store';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import type { Imported } from '@/server/formats/sheets/import-tables';
import { fitTimetable } from '@/server/solver/model/assignment';
import { someOf } from '@/server/solver/rules/wording';
import { conflict, readTerm, type TermAccess, termInput, writeTerm } from '../access';
import { markSheet } from '../answers/open-sheet';
import { prefillAnswers } from '../answers/prefill';
import { askerIn } from '../asker';
import { instanceOf, reckon } from '../compiled';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { announceInTerm, record } from '../record';
import { uploadSchema } from '../upload';
import { loadKnownHeaders, rememberHeaders } from './known-headers';

export const sheetsInput = { files: z.array(uploadSchema).min(1).max(20), choices: choicesSchema };
export const previewImportInput = termInput.extend(sheetsInput);

/** `changes` is the preview's count: answers may have come in since, and must not be overwritten unseen. */
export const applyImportInput = previewImportInput.extend({ changes: z.int() });

/** How often sheets are read again, if the term changes while they are being read. */
const MOST_READINGS = 5;

type Input = z.infer<typeof previewImportInput>;

async function hasDraftLike(
  { tx, term }: TermAccess,
  problem: Problem,
  timetable: Timetable,
): Promise<boolean> {
  const unpinned = (source: Timetable): Timetable => ({
    placements: fitTimetable(instanceOf(problem), source).placements.map((placement) => ({
      ...placement,
      pinned: [],
    })),
  });
  for (const { id } of await tx
    .select({ id: drafts.id })
    .from(drafts)
    .where(and(eq(drafts.termId, term.id), isLiveDraft))) {
    if (changedPlacements(unpinned(await loadTimetable(tx, id)), unpinned(timetable)).length === 0)
      return true;
  }
  return false;
}

/** On a thread, and with no transaction open. The timetable is left out if a draft has it already. */
async function readImport(
  context: Context,
  { termId, files, choices }: Input,
  wantsTerm: boolean,
): Promise<Imported & { before: Problem; revision: number }> {
  const [term, before] = await readTerm(
    context,
    termId,
    ['coordinator'],
    async ({ tx, term }) => [term, await loadProblem(tx, term)] as const,
  );
  const knownHeaders = await loadKnownHeaders(context, term.departmentId);
  const {
    problem = before,
    timetable,
    report,
  } = await context.assistant.ask(
    'readSheets',
    { problem: before },
    { files, choices, wantsTerm, knownHeaders, locale: context.locale },
    askerIn(context, term),
  );
  const read = { before, problem, revision: term.revision };
  if (!timetable) return { ...read, report };
  if (
    await readTerm(context, termId, ['coordinator'], (access) =>
      hasDraftLike(access, problem, timetable),
    )
  )
    return {
      ...read,
      report: { ...report, skipped: [...report.skipped, { key: 'sheets.draftExists' }] },
    };
  const count = timetable.placements.filter(({ start }) => start).length;
  return {
    ...read,
    timetable,
    report: { ...report, added: [...report.added, { key: 'sheets.newDraft', values: { count } }] },
  };
}

export async function previewImport(context: Context, input: Input): Promise<ImportReport> {
  return (await readImport(context, input, false)).report;
}

export function draftNameFrom(files: { name: string }[]): string {
  return files[files.length - 1].name;
}

export async function markAnswered(
  access: TermAccess,
  before: Professor[],
  after: Professor[],
): Promise<void> {
  const earlier = byId(before);
  for (const { id, preferences } of after) {
    if (isDeepStrictEqual(preferences, earlier.get(id)?.preferences ?? [])) continue;
    await markSheet(access, id, {
      enteredBy: access.actor.name,
      savedAt: new Date(),
      submittedAt: new Date(),
    });
  }
  if (access.term.collection === 'open') await prefillAnswers(access);
}

/** All or nothing. A timetable becomes a new draft. */
export async function applyImport(
  context: Context,
  input: z.infer<typeof applyImportInput>,
): Promise<{ draftId?: string }> {
  for (let reading = 0; reading < MOST_READINGS; reading++) {
    const { before, revision, problem, timetable, report } = await readImport(context, input, true);
    if (report.objections.length > 0) throw new Refusal('bad-input', report.objections[0].sentence);
    if (report.changed.length > input.changes) throw conflict('sheets.termMovedOn');
    const applied = await writeTerm(context, input.termId, ['coordinator'], async (access) => {
      if (access.term.revision !== revision) return null;
      const names = input.files.map(({ name }) => name);
      await rememberHeaders(access, report.learnt);
      if (report.week?.isNew) await releaseFromDrafts(access.tx, input.termId, before, problem);
      if (await updateTerm(access.tx, input.termId, before, problem)) {
        await markAnswered(access, before.professors, problem.professors);
        await record(access, 'setup', 'sheetsImported', { names: someOf(names) });
        await announceInTerm(access, 'terms');
        await announceInTerm(access, 'answers');
      }
      if (!timetable) return {};
      const score = await reckon(context, access.term, 'score', { problem, timetable });
      return addDraft(access, draftNameFrom(input.files), problem, timetable, score);
    });
    if (applied) return applied;
  }
  throw conflict('sheets.termMovedOn');
}
