import {
  NodePgDatabase,
  type NodePgQueryResultHKT,
  NodePgSession,
} from 'drizzle-orm/node-postgres';
import { type PgDatabase, PgDialect } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Logger } from 'pino';

/** The database, or a transaction in it. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

/** For a transaction whose reads all see the same moment. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

const dialect = new PgDialect({ casing: 'snake_case' });

function databaseOver(client: pg.Pool | pg.PoolClient): Database {
  return new NodePgDatabase(dialect, new NodePgSession(client, dialect, undefined), undefined);
}

/** Left to itself, Drizzle never gives back a connection that fails at `begin`, and the pool runs dry. */
function transactionsOn(pool: pg.Pool): Database['transaction'] {
  return async (work, config) => {
    const client = await pool.connect();
    try {
      return await databaseOver(client).transaction(work, config);
    } finally {
      client.release();
    }
  };
}

export function connect(url: string, log: Logger): { pool: pg.Pool; db: Database } {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 10_000 });
  // Unhandled, a connection that PostgreSQL drops would end the process.
  const onError = ({ message }: Error): void =>
    log.warn({ cause: message }, 'a database connection was lost');
  pool.on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  const db = databaseOver(pool);
  db.transaction = transactionsOn(pool);
  return { pool, db };
}
