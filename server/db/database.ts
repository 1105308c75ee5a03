import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Logger } from 'pino';

/** The database, or a transaction in it. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

export function connect(url: string, log: Logger): { pool: pg.Pool; db: Database } {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 10_000 });
  // Unhandled, a connection that PostgreSQL drops would end the process.
  const onError = ({ message }: Error): void =>
    log.warn({ cause: message }, 'a database connection was lost');
  pool.on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  return { pool, db: drizzle(pool, { casing: 'snake_case' }) };
}
