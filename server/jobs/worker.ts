import { Logger as QueueLogger, run } from 'graphile-worker';
import type pg from 'pg';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { Database } from '@/server/db/database';
import { SOLVE_TASK } from '@/server/db/run-queue';
import { SolverPool } from '@/server/pool/solver-pool';
import { recoverAbandonedRuns, RunLease } from '@/server/services/runs/run-lease';
import { executeRun } from './execute-run';

const RECOVER_EVERY_MS = 3000;

const payloadSchema = z.object({ runId: z.uuid() });

interface WorkerOptions {
  pool: pg.Pool;
  db: Database;
  threads?: number;
  log: Logger;
}

/** Takes runs from the queue, one at a time since each uses every thread. Returns the way to stop. */
export async function startWorker({
  pool,
  db,
  threads,
  log,
}: WorkerOptions): Promise<() => Promise<void>> {
  const solver = new SolverPool(threads);
  const shutdown = new AbortController();
  const runner = await run({
    pgPool: pool,
    concurrency: 1,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: new QueueLogger(
      () =>
        (level, message): void =>
          log[['error', 'warning'].includes(level) ? 'warn' : 'debug'](message),
    ),
    taskList: {
      [SOLVE_TASK]: async (payload): Promise<void> => {
        const lease = await RunLease.take(db, payloadSchema.parse(payload).runId);
        if (lease) await executeRun(lease, solver, shutdown.signal, log);
      },
    },
  });
  const recovery = setInterval(() => {
    recoverAbandonedRuns(db).catch((error: unknown) =>
      log.warn({ err: error }, 'abandoned runs could not be looked for'),
    );
  }, RECOVER_EVERY_MS);

  return async () => {
    clearInterval(recovery);
    const stopping = runner.stop();
    shutdown.abort();
    await stopping;
    await solver.close();
  };
}
