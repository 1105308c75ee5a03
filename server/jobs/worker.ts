import { Logger as QueueLogger, run } from 'graphile-worker';
import type pg from 'pg';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { Database } from '@/server/db/database';
import { TASKS } from '@/server/db/run-queue';
import { SolverPool } from '@/server/pool/solver-pool';
import { PURGE_EVERY_MS, purgeExpired } from '@/server/services/deletions/expiry';
import { recoverAbandonedRuns, RunLease } from '@/server/services/runs/run-lease';
import type { Settings } from '@/server/settings';
import { executeRun } from './execute-run';
import { repeat } from '../db/repeat';

const RECOVER_EVERY_MS = 3000;
/** Both give way to pages and to PostgreSQL. */
const NICENESS = { ordinary: 10, experiment: 19 };

const payloadSchema = z.object({ runId: z.uuid() });

interface WorkerOptions {
  pool: pg.Pool;
  db: Database;
  settings: Settings;
  log: Logger;
}

/** Takes one task's runs from the queue, one at a time. Returns the way to stop. */
async function serveQueue(
  { pool, db, log }: WorkerOptions,
  task: string,
  solver: SolverPool,
): Promise<() => Promise<void>> {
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
      [task]: async (payload): Promise<void> => {
        const lease = await RunLease.take(db, payloadSchema.parse(payload).runId);
        if (lease) await executeRun(lease, solver, shutdown.signal, log);
      },
    },
  });
  return async () => {
    const stopping = runner.stop();
    shutdown.abort();
    await stopping;
    await solver.close();
  };
}

/** An ordinary run gets every thread. An experiment's gets one, as in the thesis, and gives way to all else. */
export async function startWorker(options: WorkerOptions): Promise<() => Promise<void>> {
  const { db, settings, log } = options;
  const { HORARIUM_THREADS: threads, HORARIUM_RUN_MEGABYTES: megabytes } = settings;
  // Nothing awaits the queue's crossing off of a job, so a failure there would end the process.
  process.on('unhandledRejection', (error) =>
    log.error({ err: error }, 'a background step failed'),
  );
  const stops = [
    await serveQueue(
      options,
      TASKS.ordinary,
      new SolverPool(threads, NICENESS.ordinary, megabytes),
    ),
    await serveQueue(options, TASKS.experiment, new SolverPool(1, NICENESS.experiment, megabytes)),
    repeat(
      RECOVER_EVERY_MS,
      () => recoverAbandonedRuns(db),
      (error) => log.warn({ err: error }, 'abandoned runs could not be looked for'),
    ),
    repeat(
      PURGE_EVERY_MS,
      () => purgeExpired(db),
      (error) => log.warn({ err: error }, 'old deletions could not be purged'),
    ),
  ];
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
