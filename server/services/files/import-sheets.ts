import { isDeepStrictEqual } from 'node:util';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { Refusal } from '@/domain/refusal';
import { choicesSchema, type ImportReport } from '@/domain/sheet-import';
import { changedPlacements, type Timetable } from '@/domain/timetable';
import { loadTimetable } from '@/server/db/draft-store';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { tablesOf } from '@/server/formats/read-files';
import { type Imported, importTables } from '@/server/formats/sheets/import-tables';
import { fitTimetable } from '@/server/solver/assignment';
import { someOf } from '@/server/solver/rules/wording';
import { conflict, readTerm, type TermAccess, termInput, writeTerm } from '../access';
import { markSheet } from '../answers/open-sheet';
import { prefillAnswers } from '../answers/prefill';
import { modelOf } from '../compiled';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { announceInTerm, record } from '../record';
import { uploadSchema } from '../upload';

export const previewImportInput = termInput.extend({
  files: z.array(uploadSchema).min(1).max(20),
  choices: choicesSchema,
});

/** `changes` is the preview's count: answers may have come in since, and must not be overwritten unseen. */
export const applyImportInput = previewImportInput.extend({ changes: z.int() });

type Input = z.infer<typeof previewImportInput>;

async function hasDraftLike(
  { tx, term }: TermAccess,
  problem: Problem,
  timetable: Timetable,
): Promise<boolean> {
  const unpinned = (source: Timetable): Timetable => ({
    placements: fitTimetable(modelOf(problem).instance, source).placements.map((placement) => ({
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

/** The timetable is left out if a draft has it already. */
async function readImport(
  access: TermAccess,
  before: Problem,
  { files, choices }: Input,
): Promise<Imported> {
  const { problem, timetable, report } = importTables(before, files.flatMap(tablesOf), choices);
  if (!timetable) return { problem, report };
  if (await hasDraftLike(access, problem, timetable))
    return {
      problem,
      report: { ...report, skipped: [...report.skipped, { key: 'sheets.draftExists' }] },
    };
  const count = timetable.placements.filter(({ start }) => start).length;
  return {
    problem,
    timetable,
    report: { ...report, added: [...report.added, { key: 'sheets.newDraft', values: { count } }] },
  };
}

export function previewImport(context: Context, input: Input): Promise<ImportReport> {
  return readTerm(context, input.termId, ['coordinator'], async (access) => {
    const before = await loadProblem(access.tx, access.term);
    return (await readImport(access, before, input)).report;
  });
}

async function markAnswered(access: TermAccess, before: Problem, after: Problem): Promise<void> {
  const earlier = byId(before.professors);
  for (const { id, preferences } of after.professors) {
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
export function applyImport(
  context: Context,
  input: z.infer<typeof applyImportInput>,
): Promise<{ draftId?: string }> {
  return writeTerm(context, input.termId, ['coordinator'], async (access) => {
    const before = await loadProblem(access.tx, access.term);
    const { problem, timetable, report } = await readImport(access, before, input);
    if (report.objections.length > 0) throw new Refusal('bad-input', report.objections[0].sentence);
    if (report.changed.length > input.changes) throw conflict('sheets.termMovedOn');
    const names = input.files.map(({ name }) => name);
    if (await updateTerm(access.tx, input.termId, before, problem)) {
      await markAnswered(access, before, problem);
      await record(access, 'setup', 'sheetsImported', { names: someOf(names) });
      await announceInTerm(access, 'terms');
      await announceInTerm(access, 'answers');
    }
    return timetable ? addDraft(access, names[names.length - 1], problem, timetable) : {};
  });
}
