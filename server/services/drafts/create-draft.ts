import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Score } from '@/domain/score';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { loadTimetable, storePlacements } from '@/server/db/draft-store';
import { drafts } from '@/server/db/schema/drafts';
import { runs } from '@/server/db/schema/runs';
import { versions } from '@/server/db/schema/versions';
import { digestOf, loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { found, readTerm, type TermAccess, termInput, writeTerm } from '../access';
import { askerIn } from '../asker';
import { assessStored, fitted, reckon } from '../compiled';
import type { Context } from '../context';
import { record } from '../record';
import { isRun } from '../runs/get-run';
import { uploadSchema } from '../upload';
import { findDraft } from './open-draft';

const sourceSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('nothing') }),
  z.object({
    from: z.enum(['run', 'version', 'draft']),
    id: z.uuid(),
    /** Of a run, in place of its best. */
    alternative: z.int().min(1).optional(),
  }),
  z.object({ from: z.literal('file'), file: uploadSchema }),
]);

export const createDraftInput = termInput.extend({ name: nameSchema, source: sourceSchema });

async function timetableFrom(
  access: TermAccess,
  source: Exclude<z.infer<typeof sourceSchema>, { from: 'file' }>,
): Promise<Timetable> {
  const { tx, term } = access;
  switch (source.from) {
    case 'nothing':
      return EMPTY_TIMETABLE;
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
      const { best, alternatives } = found(
        await tx
          .select({ best: runs.timetable, alternatives: runs.alternatives })
          .from(runs)
          .where(isRun({ termId: term.id, runId: source.id })),
      );
      const timetable = source.alternative ? alternatives?.at(source.alternative - 1) : best;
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
  score?: Score,
): Promise<{ draftId: string }> {
  const { tx, term, actor } = access;
  const timetable = await fitted(problem, source);
  const seen = {
    seenScore: score ?? assessStored(problem, timetable).score,
    seenTermRevision: term.revision,
    seenBookings: digestOf(problem.elsewhere),
  };
  const [draft] = await tx
    .insert(drafts)
    .values({ termId: term.id, name, updatedBy: actor.name, ...seen })
    .returning();
  await storePlacements(tx, draft, timetable.placements);
  await record(access, 'drafts', 'draftCreated', { name });
  return { draftId: draft.id };
}

export async function createDraft(
  context: Context,
  { termId, name, source }: z.infer<typeof createDraftInput>,
): Promise<{ draftId: string }> {
  const [term, before] = await readTerm(
    context,
    termId,
    ['coordinator'],
    async ({ tx, term }) => [term, await loadBookedProblem(tx, term)] as const,
  );
  // A file is read before the term is locked. What the term has lost since is left undecided.
  const timetable =
    source.from === 'file'
      ? await context.assistant.ask(
          'readTimetable',
          { problem: before },
          source,
          askerIn(context, term),
        )
      : await readTerm(context, termId, ['coordinator'], (access) => timetableFrom(access, source));
  const score = await reckon(context, term, 'score', { problem: before, timetable });
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const problem = await loadBookedProblem(access.tx, access.term);
    return addDraft(access, name, problem, timetable, problem === before ? score : undefined);
  });
}
