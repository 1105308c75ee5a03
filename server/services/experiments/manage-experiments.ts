import { and, count, desc, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { runs } from '@/server/db/schema/runs';
import { experiments } from '@/server/db/schema/strategies';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { departmentInput, type DepartmentInput, found, requireRole } from '../access';
import type { Context } from '../context';
import { audit } from '../record';
import { requestStop } from '../runs/stop-run';

export const experimentInput = departmentInput.extend({ experimentId: z.uuid() });
export type ExperimentInput = z.infer<typeof experimentInput>;

export type Experiment = typeof experiments.$inferSelect;

export async function findExperiment(
  db: Database,
  { departmentId, experimentId }: ExperimentInput,
): Promise<Experiment> {
  return found(
    await db
      .select()
      .from(experiments)
      .where(and(eq(experiments.departmentId, departmentId), eq(experiments.id, experimentId))),
  );
}

export function listExperiments(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<{ experiment: Experiment; total: number; waiting: number }[]> {
  requireRole(context, departmentId, 'coordinator');
  const liveTerms = context.db.select({ id: terms.id }).from(terms).where(isLiveTerm);
  return context.db
    .select({
      experiment: experiments,
      total: count(runs.id),
      waiting: count(sql`case when ${runs.status} in ('queued', 'running') then 1 end`),
    })
    .from(experiments)
    .leftJoin(runs, and(eq(runs.experimentId, experiments.id), inArray(runs.termId, liveTerms)))
    .where(eq(experiments.departmentId, departmentId))
    .groupBy(experiments.id)
    .orderBy(desc(experiments.createdAt));
}

function changeExperiment(
  context: Context,
  input: ExperimentInput,
  action: string,
  change: (tx: Database) => Promise<unknown>,
): Promise<void> {
  const { departmentId } = input;
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const { name } = await findExperiment(tx, input);
    await change(tx);
    await audit(tx, { departmentId, actor }, action, { name });
    await announce(tx, { topic: 'experiments', departmentId });
  });
}

export function stopExperiment(context: Context, input: ExperimentInput): Promise<void> {
  return changeExperiment(context, input, 'experimentStopped', (tx) =>
    requestStop(tx, eq(runs.experimentId, input.experimentId)),
  );
}

export function deleteExperiment(context: Context, input: ExperimentInput): Promise<void> {
  return changeExperiment(context, input, 'experimentDeleted', (tx) =>
    tx.delete(experiments).where(eq(experiments.id, input.experimentId)),
  );
}
