import { sql } from 'drizzle-orm';
import type { Database } from './database';

/** Experiments have a task, and so a queue, of their own: an ordinary run never waits behind one. */
export const TASKS = { ordinary: 'solve', experiment: 'experiment' } as const;

/** Queues the job in the caller's transaction. Retries are the run's business, not the queue's. */
export async function queueRun(
  tx: Database,
  { id: runId, experimentId }: { id: string; experimentId: string | null },
): Promise<void> {
  const task = experimentId ? TASKS.experiment : TASKS.ordinary;
  await tx.execute(
    sql`select graphile_worker.add_job(${task}, ${JSON.stringify({ runId })}::json, job_key => ${runId}, max_attempts => 1)`,
  );
}
