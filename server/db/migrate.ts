import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { badInput } from '@/domain/refusal';
import {
  appliedMigrations,
  knownMigrations,
  MIGRATION_LOCK,
  MIGRATIONS,
  requireKnown,
} from './migration-list';

const OLDEST_POSTGRES = 15;

/** Brings the tables and the job queue up to date. Processes that start together take turns. */
export async function migrateDatabase(
  pool: pg.Pool,
  beforeUpgrade?: () => Promise<unknown>,
): Promise<void> {
  const client = await pool.connect().catch((error: unknown) => {
    const detail = error instanceof AggregateError ? String(error.errors[0]) : String(error);
    throw badInput('serve.databaseUnreachable', { detail });
  });
  try {
    const { rows } = await client.query<{ server_version_num: string }>('show server_version_num');
    const version = Math.floor(Number(rows[0].server_version_num) / 10_000);
    if (version < OLDEST_POSTGRES)
      throw badInput('serve.databaseTooOld', { version, oldest: OLDEST_POSTGRES });
    await client.query(`select pg_advisory_lock(${MIGRATION_LOCK})`);
    const applied = await appliedMigrations(client);
    requireKnown(applied, 'serve.newerDatabase');
    if (applied.length > 0 && applied.length < knownMigrations().length) await beforeUpgrade?.();
    await migrate(drizzle(client), MIGRATIONS);
    await runMigrations({ pgPool: pool, logger: new Logger(() => (): void => undefined) });
  } finally {
    // Closing the connection gives the lock back.
    client.release(true);
  }
}
