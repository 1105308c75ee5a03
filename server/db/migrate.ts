import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { repeat } from './repeat';
import { backendOf } from './check-database';
import {
  appliedMigrations,
  knownMigrations,
  MIGRATION_LOCK,
  MIGRATIONS,
  requireKnown,
} from './migration-list';

const WATCH_EVERY_MS = 500;
/** Shorter waits are those of processes that start together. */
const QUIET_MS = 2000;

interface MigrationOptions {
  beforeUpgrade?: () => Promise<unknown>;
  /** Told once of each PostgreSQL process whose lock holds the migration up. */
  onBlocked?: (pid: number) => void;
  signal?: AbortSignal;
}

/** Reports what a session waits for, and cancels its statement on the signal. Returns the way to stop. */
function watchSession(
  pool: pg.Pool,
  pid: number,
  { onBlocked, signal }: MigrationOptions,
): () => Promise<void> {
  const quietUntil = Date.now() + QUIET_MS;
  const reported = new Set<number>();
  const look = async (): Promise<void> => {
    if (signal?.aborted) await pool.query('select pg_cancel_backend($1)', [pid]);
    if (Date.now() < quietUntil) return;
    const { rows } = await pool.query<{ blocker: number }>(
      'select unnest(pg_blocking_pids($1)) as blocker',
      [pid],
    );
    for (const { blocker } of rows) {
      if (!reported.has(blocker)) onBlocked?.(blocker);
      reported.add(blocker);
    }
  };
  // If the database has gone, the migration itself says so.
  return repeat(WATCH_EVERY_MS, look, () => undefined);
}

/** Brings the tables and the job queue up to date. Processes that start together take turns. */
export async function migrateDatabase(
  pool: pg.Pool,
  options: MigrationOptions = {},
): Promise<void> {
  const client = await pool.connect();
  let stopWatching: (() => Promise<void>) | undefined;
  try {
    stopWatching = watchSession(pool, await backendOf(client), options);
    await client.query(`select pg_advisory_lock(${MIGRATION_LOCK})`);
    const applied = await appliedMigrations(client);
    requireKnown(applied, 'serve.newerDatabase');
    if (applied.length > 0 && applied.length < knownMigrations().length)
      await options.beforeUpgrade?.();
    await migrate(drizzle(client), MIGRATIONS);
    await runMigrations({ pgPool: pool, logger: new Logger(() => (): void => undefined) });
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await stopWatching?.();
    // Closing is not enough behind a pooler, which may keep the session as it is.
    await client.query('select pg_advisory_unlock_all()').catch(() => undefined);
    client.release(true);
  }
}
