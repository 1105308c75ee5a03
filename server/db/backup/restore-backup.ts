import type { MigrationMeta } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { badInput } from '@/domain/refusal';
import { knownMigrations, MIGRATION_LOCK, requireKnown, tablesAfter } from '../migration-list';
import { announce } from '../news';
import { type BackupHeader, readBackup } from './format';

const CHARACTERS_AN_INSERT = 2_000_000;
const DEADLOCK = '40P01';
const MOST_TRIES = 10;

/** Reads all of it, so that a bad file is refused before anything is locked. */
export async function checkBackup(file: string): Promise<BackupHeader> {
  let header: BackupHeader | undefined;
  for await (const line of readBackup(file)) if ('header' in line) header = line.header;
  if (!header) throw badInput('backup.damaged');
  requireKnown(header.migrations, 'backup.newer');
  return header;
}

async function apply(client: pg.ClientBase, migrations: MigrationMeta[]): Promise<void> {
  for (const statement of migrations.flatMap(({ sql }) => sql)) await client.query(statement);
}

async function insertRows(client: pg.ClientBase, file: string, tables: string[]): Promise<void> {
  let batch = { table: '', rows: [] as string[], characters: 0 };
  const flush = async (next: string): Promise<void> => {
    const name = pg.escapeIdentifier(batch.table);
    if (batch.rows.length > 0)
      await client.query(
        `insert into ${name} select * from json_populate_recordset(null::${name}, $1)`,
        [`[${batch.rows.join()}]`],
      );
    batch = { table: next, rows: [], characters: 0 };
  };
  for await (const line of readBackup(file)) {
    if ('header' in line) continue;
    if (!tables.includes(line.table)) throw badInput('backup.damaged');
    if (line.table !== batch.table || batch.characters > CHARACTERS_AN_INSERT)
      await flush(line.table);
    batch.rows.push(line.row);
    batch.characters += line.row.length;
  }
  await flush('');
}

async function advanceCounters(client: pg.ClientBase, tables: string[]): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(
    `select format('select setval(pg_get_serial_sequence(%L, %L), max(%I)) from %I', table_name, column_name, column_name, table_name) as statement
     from information_schema.columns where table_schema = 'public' and is_identity = 'YES' and table_name = any($1)`,
    [tables],
  );
  for (const { statement } of rows) await client.query(statement);
}

/** The tables are made as they were when the backup was, filled, and then migrated as any old database is. */
async function replaceAll(client: pg.PoolClient, file: string, age: number): Promise<void> {
  const migrations = knownMigrations();
  await client.query('begin');
  await client.query(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  await client.query(
    'create temporary table kept on commit drop as select name, value from secrets',
  );
  await client.query(
    `drop table ${tablesAfter(migrations.length).map(pg.escapeIdentifier).join()} cascade`,
  );
  await apply(client, migrations.slice(0, age));
  await insertRows(client, file, tablesAfter(age));
  await advanceCounters(client, tablesAfter(age));
  await apply(client, migrations.slice(age));
  await client.query('insert into secrets (name, value) select name, value from kept');
  await announce(drizzle(client), { topic: 'restored' });
  await client.query('commit');
}

/** Replaces everything in a migrated database, in one transaction. Servers on it may keep running. */
export async function restoreBackup(
  pool: pg.Pool,
  file: string,
  { migrations }: BackupHeader,
): Promise<void> {
  for (let tries = 1; ; tries++) {
    const client = await pool.connect();
    try {
      return await replaceAll(client, file, migrations.length);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) throw error;
      // Classes 22 and 23: a value or a reference that the tables will not take.
      if (/^2[23]/.test(error.code ?? '')) throw badInput('backup.damaged');
      if (error.code !== DEADLOCK || tries === MOST_TRIES) throw error;
    } finally {
      client.release(true);
    }
  }
}
