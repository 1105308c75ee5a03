import { randomInt } from 'node:crypto';
import { eq, max } from 'drizzle-orm';
import { z } from 'zod';
import { badInput } from '@/domain/refusal';
import { RUN_SECONDS } from '@/domain/run';
import { queueRun } from '@/server/db/run-queue';
import { runs } from '@/server/db/schema/runs';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { DEFAULT_METHOD, strategiesOf } from '../strategies/strategy-library';
import { found, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { openDraft } from '../drafts/open-draft';
import { record } from '../record';
import { requirePlaceInQueue, requireTimeAllowed } from './run-limits';

export const startRunInput = termInput.extend({
  /** Left out, the usual time, or as much as the installation allows. */
  seconds: z.number().min(1).max(RUN_SECONDS.most).optional(),
  seed: z.uint32().optional(),
  strategyId: z.string().default(DEFAULT_METHOD),
  /** A draft to start from, keeping its pins. */
  draftId: z.uuid().optional(),
});

export function startRun(
  context: Context,
  {
    termId,
    seconds = Math.min(RUN_SECONDS.usual, context.runLimits.seconds),
    seed,
    draftId,
    strategyId,
  }: z.infer<typeof startRunInput>,
): Promise<{ runId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term, actor } = access;
    requireTimeAllowed(context, seconds);
    await requirePlaceInQueue(context, tx, term.departmentId);
    const { problem, timetable: startsFrom } = draftId
      ? await openDraft(access, draftId)
      : { problem: await loadBookedProblem(tx, term), timetable: null };
    if (!problem.lessons.some(({ active }) => active)) throw badInput('refusals.nothingToSolve');
    const [{ last }] = await tx
      .select({ last: max(runs.number) })
      .from(runs)
      .where(eq(runs.termId, termId));
    const { strategy, name } = found(
      (await strategiesOf(tx, term.departmentId, context.locale)).filter(
        ({ id }) => id === strategyId,
      ),
    );
    const number = (last ?? 0) + 1;
    const [{ runId }] = await tx
      .insert(runs)
      .values({
        termId,
        number,
        problem,
        startsFrom,
        strategy,
        strategyName: strategy && name,
        termRevision: term.revision,
        seed: seed ?? randomInt(2 ** 31),
        secondsAllowed: seconds,
        startedBy: actor.name,
      })
      .returning({ runId: runs.id });
    await queueRun(tx, { id: runId, experimentId: null });
    await record(access, 'runs', 'runStarted', { number });
    return { runId };
  });
}
