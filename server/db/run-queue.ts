import { sql } from 'drizzle-orm';
import type { Database } from './database';

export const SOLVE_TASK = 'solve';

/** Queues the job in the caller's transaction. Retries are the run's business, not the queue's. */
export async function queueRun(tx: Database, runId: string): Promise<void> {
  await tx.execute(
    sql`select graphile_worker.add_job(${SOLVE_TASK}, ${JSON.stringify({ runId })}::json, job_key => ${runId}, max_attempts => 1)`,
  );
}
