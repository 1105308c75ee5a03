import { z } from 'zod';
import { EXPERIMENT_LIMITS } from '@/domain/experiment';
import { nameSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { RUN_SECONDS } from '@/domain/run';
import { announce } from '@/server/db/news';
import { queueRun } from '@/server/db/run-queue';
import { runs } from '@/server/db/schema/runs';
import { experiments } from '@/server/db/schema/strategies';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { departmentInput, found, notFound, readTerm, requireRole } from '../access';
import type { Context } from '../context';
import { audit } from '../record';
import { requireTimeAllowed } from '../runs/run-limits';
import { strategiesOf } from '../strategies/strategy-library';

export const startExperimentInput = departmentInput.extend({
  name: nameSchema,
  strategyIds: z.array(z.string()).min(1).max(EXPERIMENT_LIMITS.strategies),
  termIds: z.array(z.uuid()).min(1).max(EXPERIMENT_LIMITS.terms),
  seeds: z.int().min(1).max(EXPERIMENT_LIMITS.seeds),
  seconds: z.number().min(1).max(RUN_SECONDS.most),
});

/** Queues every strategy on every term with seeds 1, 2, …, a seed at a time, so the table fills evenly. */
export async function startExperiment(
  context: Context,
  input: z.infer<typeof startExperimentInput>,
): Promise<{ experimentId: string }> {
  const { departmentId, name, seeds, seconds } = input;
  requireTimeAllowed(context, seconds);
  const actor = requireRole(context, departmentId, 'coordinator');
  const known = await strategiesOf(context.db, departmentId, context.locale);
  const chosen = [...new Set(input.strategyIds)].map((wanted) =>
    found(known.filter(({ id }) => id === wanted)),
  );
  const snapshots: { termId: string; termRevision: number; problem: Problem }[] = [];
  for (const termId of new Set(input.termIds)) {
    await readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
      if (term.departmentId !== departmentId) throw notFound();
      snapshots.push({
        termId,
        termRevision: term.revision,
        problem: await loadBookedProblem(tx, term),
      });
    });
  }
  const count = chosen.length * snapshots.length * seeds;
  if (count > EXPERIMENT_LIMITS.runs)
    throw badInput('experiments.tooManyRuns', { count, limit: EXPERIMENT_LIMITS.runs });

  return context.db.transaction(async (tx) => {
    const [{ id: experimentId }] = await tx
      .insert(experiments)
      .values({ departmentId, name, createdBy: actor.name })
      .returning();
    const cells = snapshots.flatMap((snapshot) =>
      chosen.map(({ strategy, name: strategyName }) => ({ ...snapshot, strategy, strategyName })),
    );
    for (let seed = 1; seed <= seeds; seed++) {
      for (const [cell, run] of cells.entries()) {
        const [{ id }] = await tx
          .insert(runs)
          .values({
            ...run,
            experimentId,
            cell,
            seed,
            secondsAllowed: seconds,
            startedBy: actor.name,
          })
          .returning({ id: runs.id });
        await queueRun(tx, { id, experimentId });
      }
    }
    await audit(tx, { departmentId, actor }, 'experimentStarted', { name, count });
    await announce(tx, { topic: 'experiments', departmentId });
    return { experimentId };
  });
}
