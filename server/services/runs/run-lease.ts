import { and, eq, lt, not, type SQL, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import type { RunPoint } from '@/domain/run';
import type { Database } from '@/server/db/database';
import { hasLiveJob, queueRun } from '@/server/db/run-queue';
import { runPoints, runs } from '@/server/db/schema/runs';
import { terms } from '@/server/db/schema/terms';
import { announceInTerm } from '../record';
import type { Run } from './list-runs';

/** A running run whose worker has been silent for this long is taken to be abandoned. */
const SILENCE_SECONDS = 15;
const MOST_ATTEMPTS = 3;

export type RunChange = PgUpdateSetSource<typeof runs>;

async function announceRun(
  tx: Database,
  { termId, experimentId }: Pick<Run, 'termId' | 'experimentId'>,
): Promise<void> {
  for (const term of await tx.select().from(terms).where(eq(terms.id, termId)))
    await announceInTerm({ tx, term }, experimentId ? 'experiments' : 'runs');
}

/** A worker's hold on a run. It lapses if the worker goes silent, and then its writes are ignored. */
export class RunLease {
  private constructor(
    private readonly db: Database,
    readonly run: Run,
  ) {}

  /** Undefined if the run was stopped, deleted or taken by another worker meanwhile. */
  static take(db: Database, runId: string): Promise<RunLease | undefined> {
    return db.transaction(async (tx) => {
      const taken = await tx
        .update(runs)
        .set({ status: 'running', attempt: sql`${runs.attempt} + 1`, heartbeatAt: sql`now()` })
        .where(and(eq(runs.id, runId), eq(runs.status, 'queued')))
        .returning();
      if (taken.length === 0) return undefined;
      await announceRun(tx, taken[0]);
      return new RunLease(db, taken[0]);
    });
  }

  /** Stores progress, as a heartbeat too. Says whether the worker should carry on. */
  save(change: RunChange, points: RunPoint[], isNews: boolean): Promise<boolean> {
    const { id: runId, experimentId, attempt } = this.run;
    return this.db.transaction(async (tx) => {
      const held = await tx
        .update(runs)
        .set({ ...change, heartbeatAt: sql`now()` })
        .where(and(eq(runs.id, runId), eq(runs.attempt, attempt), eq(runs.status, 'running')))
        .returning({ stopRequested: runs.stopRequested });
      if (held.length === 0) return false;
      if (points.length > 0)
        await tx.insert(runPoints).values(points.map((point) => ({ ...point, runId })));
      if (change.status === 'queued') await queueRun(tx, this.run);
      // An experiment's table shows only runs that have ended.
      if (experimentId ? change.status : isNews) await announceRun(tx, this.run);
      return !held[0].stopRequested;
    });
  }
}

function isSilent(): SQL | undefined {
  return and(
    eq(runs.status, 'running'),
    lt(runs.heartbeatAt, sql`now() - make_interval(secs => ${SILENCE_SECONDS})`),
  );
}

/** Queues again the runs whose workers died, and fails those that have outlived several. */
export function recoverAbandonedRuns(db: Database): Promise<void> {
  return db.transaction(async (tx) => {
    const { id, termId, experimentId, attempt, stopRequested, createdAt } = runs;
    // A worker may die between taking a job and taking its run; and a backup holds no jobs.
    const isStranded = and(eq(runs.status, 'queued'), not(hasLiveJob(id, SILENCE_SECONDS)));
    for (const run of await tx.select({ id, experimentId, createdAt }).from(runs).where(isStranded))
      await queueRun(tx, run);
    for (const run of await tx
      .select({ id, termId, experimentId, attempt, stopRequested, createdAt })
      .from(runs)
      .where(isSilent())
      .for('update', { skipLocked: true })) {
      const status = run.stopRequested
        ? 'stopped'
        : run.attempt >= MOST_ATTEMPTS
          ? 'failed'
          : 'queued';
      const failure =
        status === 'failed'
          ? { key: 'runs.keptCrashing', values: { attempts: run.attempt } }
          : null;
      await tx.update(runs).set({ status, failure }).where(eq(runs.id, run.id));
      if (status === 'queued') await queueRun(tx, run);
      await announceRun(tx, run);
    }
  });
}
