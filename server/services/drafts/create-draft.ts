import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { loadTimetable, storePlacements } from '@/server/db/draft-store';
import { drafts } from '@/server/db/schema/drafts';
import { runs } from '@/server/db/schema/runs';
import { versions } from '@/server/db/schema/versions';
import { loadProblem } from '@/server/db/term-store';
import { readTimetableFor } from '@/server/formats/read-files';
import { fitTimetable } from '@/server/solver/assignment';
import { found, type TermAccess, termInput, writeTerm } from '../access';
import { assessStored, modelOf } from '../compiled';
import type { Context } from '../context';
import { record } from '../record';
import { isRun } from '../runs/get-run';
import { uploadSchema } from '../upload';
import { findDraft } from './open-draft';

const sourceSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('nothing') }),
  z.object({ from: z.enum(['run', 'version', 'draft']), id: z.uuid() }),
  z.object({ from: z.literal('file'), file: uploadSchema }),
]);

export const createDraftInput = termInput.extend({ name: nameSchema, source: sourceSchema });

async function timetableFrom(
  access: TermAccess,
  problem: Problem,
  source: z.infer<typeof sourceSchema>,
): Promise<Timetable> {
  const { tx, term } = access;
  switch (source.from) {
    case 'nothing':
      return EMPTY_TIMETABLE;
    case 'file':
      return readTimetableFor(problem, source.file);
    case 'draft':
      return loadTimetable(tx, (await findDraft(access, source.id)).id);
    case 'version':
      return found(
        await tx
          .select()
          .from(versions)
          .where(and(eq(versions.termId, term.id), eq(versions.id, source.id))),
      ).timetable;
    case 'run': {
      const { timetable } = found(
        await tx
          .select({ timetable: runs.timetable })
          .from(runs)
          .where(isRun({ termId: term.id, runId: source.id })),
      );
      if (!timetable) throw badInput('refusals.runHasNoTimetable');
      return timetable;
    }
  }
}

export async function addDraft(
  access: TermAccess,
  name: string,
  problem: Problem,
  source: Timetable,
): Promise<{ draftId: string }> {
  const { tx, term, actor } = access;
  const timetable = fitTimetable(modelOf(problem).instance, source);
  const seen = {
    seenScore: assessStored(problem, timetable).score,
    seenTermRevision: term.revision,
  };
  const [draft] = await tx
    .insert(drafts)
    .values({ termId: term.id, name, updatedBy: actor.name, ...seen })
    .returning();
  await storePlacements(tx, draft, timetable.placements);
  await record(access, 'drafts', 'draftCreated', { name });
  return { draftId: draft.id };
}

export function createDraft(
  context: Context,
  { termId, name, source }: z.infer<typeof createDraftInput>,
): Promise<{ draftId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const problem = await loadProblem(access.tx, access.term);
    return addDraft(access, name, problem, await timetableFrom(access, problem, source));
  });
}
