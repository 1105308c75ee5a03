import { type AnyColumn, type SQL, sql } from 'drizzle-orm';
import type { Database } from './database';

/** Experiments have a task, and so a queue, of their own: an ordinary run never waits behind one. */
export const TASKS = { ordinary: 'solve', experiment: 'experiment' } as const;

/** Queues the job in the caller's transaction. A run that is queued again keeps its place. */
export async function queueRun(
  tx: Database,
  {
    id: runId,
    experimentId,
    createdAt,
  }: { id: string; experimentId: string | null; createdAt?: Date },
): Promise<void> {
  const task = experimentId ? TASKS.experiment : TASKS.ordinary;
  await tx.execute(
    sql`select graphile_worker.add_job(${task}, ${JSON.stringify({ runId })}::json, job_key => ${runId}, max_attempts => 1, run_at => ${createdAt ?? null})`,
  );
}

/** Whether a run has a job that a worker will take, or took within these seconds. */
export function hasLiveJob(runId: AnyColumn, seconds: number): SQL {
  return sql`exists (select from graphile_worker.jobs job where job.key = ${runId}::text and
    coalesce(job.locked_at > now() - make_interval(secs => ${seconds}), job.attempts < job.max_attempts))`;
}
