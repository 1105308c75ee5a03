import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import { appliedMigrations, tablesAfter } from '../migration-list';
import { BACKUP_FORMAT, type BackupHeader, LEFT_BEHIND } from './format';
import { partFileFor, removeLeftovers } from './part-files';

/** Few, since a run's row holds a whole term. */
const ROWS_A_FETCH = 100;

async function* linesOf(client: pg.ClientBase): AsyncGenerator<string> {
  const migrations = await appliedMigrations(client);
  const header: BackupHeader = {
    format: BACKUP_FORMAT,
    madeAt: new Date().toISOString(),
    migrations,
  };
  let count = 1;
  yield `${JSON.stringify(header)}\n`;
  for (const table of tablesAfter(migrations.length).filter(
    (name) => !LEFT_BEHIND.includes(name),
  )) {
    yield `${JSON.stringify(table)}\n`;
    count++;
    await client.query(
      `declare rows cursor for select to_json(stored.*)::text as line from ${pg.escapeIdentifier(table)} stored`,
    );
    for (let fetched = ROWS_A_FETCH; fetched === ROWS_A_FETCH; count += fetched) {
      const { rows } = await client.query<{ line: string }>(`fetch ${ROWS_A_FETCH} from rows`);
      yield* rows.map(({ line }) => `${line}\n`);
      fetched = rows.length;
    }
    await client.query('close rows');
  }
  yield `${count}\n`;
}

/** One moment of the whole installation, taken without holding anyone up. The file appears whole or not at all. */
export async function writeBackup(
  pool: pg.Pool,
  file: string,
  signal?: AbortSignal,
): Promise<void> {
  await removeLeftovers(dirname(file), basename(file));
  const scratch = partFileFor(file);
  const client = await pool.connect();
  try {
    await client.query('begin isolation level repeatable read read only');
    await pipeline(
      linesOf(client),
      createGzip(),
      createWriteStream(scratch, { mode: 0o600, flush: true }),
      { signal },
    );
    await rename(scratch, file);
  } finally {
    client.release(true);
    await rm(scratch, { force: true });
  }
}
