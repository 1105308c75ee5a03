import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { badInput } from '@/domain/refusal';
import { packagePath } from '@/server/package-path';

const OLDEST_POSTGRES = 15;

/** Brings the tables and the job queue up to date. Processes that start together take turns. */
export async function migrateDatabase(pool: pg.Pool): Promise<void> {
  const client = await pool.connect().catch((error: unknown) => {
    const detail = error instanceof AggregateError ? String(error.errors[0]) : String(error);
    throw badInput('serve.databaseUnreachable', { detail });
  });
  try {
    const { rows } = await client.query<{ server_version_num: string }>('show server_version_num');
    const version = Math.floor(Number(rows[0].server_version_num) / 10_000);
    if (version < OLDEST_POSTGRES)
      throw badInput('serve.databaseTooOld', { version, oldest: OLDEST_POSTGRES });
    await client.query("select pg_advisory_lock(hashtext('horarium.migrate'))");
    await migrate(drizzle(client), { migrationsFolder: packagePath('server/db/migrations') });
    await runMigrations({ pgPool: pool, logger: new Logger(() => (): void => undefined) });
  } finally {
    // Closing the connection gives the lock back.
    client.release(true);
  }
}
