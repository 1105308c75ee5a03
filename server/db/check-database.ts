import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import pg from 'pg';
import { badInput, codeOf, isRefusal, type Refusal } from '@/domain/refusal';
import { isFullDiskError } from './full-disk';

const OLDEST_POSTGRES = 15;
const PATIENCE_MS = 10_000;

/** Node's codes for a certificate that no known authority has signed. */
const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;

export function unreachable(error: unknown): Refusal {
  if (isFullDiskError(error)) return badInput('serve.diskFull');
  const detail = String(error instanceof AggregateError ? error.errors[0] : error);
  const key = UNTRUSTED.test(codeOf(error)) ? 'databaseUntrusted' : 'databaseUnreachable';
  return badInput(`serve.${key}`, { detail });
}

async function requireSettings(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; encoding: string }>(
    `select current_setting('server_version_num')::int / 10000 as version,
            current_setting('server_encoding') as encoding`,
  );
  const [{ version, encoding }] = rows;
  if (version < OLDEST_POSTGRES)
    throw badInput('serve.databaseTooOld', { version, oldest: OLDEST_POSTGRES });
  if (encoding !== 'UTF8') throw badInput('serve.databaseNotUtf8', { encoding });
}

export async function backendOf(client: pg.ClientBase): Promise<number> {
  return (await client.query<{ pid: number }>('select pg_backend_pid() as pid')).rows[0].pid;
}

/**
 * A pooler that lends a session for one transaction or statement loses notices and leaks locks.
 * Most give both clients the same session, which settles it at once; for the others, a notice
 * fails to reach the one that sits idle.
 */
async function hasOwnSession(
  listener: pg.Client,
  sender: pg.Client,
  patienceMs: number,
): Promise<boolean> {
  if ((await backendOf(listener)) === (await backendOf(sender))) return false;
  const channel = `horarium_probe_${randomBytes(8).toString('hex')}`;
  await listener.query(`listen ${channel}`);
  const heard = once(listener, 'notification', { signal: AbortSignal.timeout(patienceMs) }).then(
    () => true,
    () => false,
  );
  await sender.query(`notify ${channel}`);
  return heard;
}

/** Refuses a database that would start and then fail. It takes no lock and stores nothing. */
export async function checkDatabase(url: string, noticeWithinMs = PATIENCE_MS): Promise<void> {
  const clients: pg.Client[] = [];
  const open = async (): Promise<pg.Client> => {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    clients.push(client.on('error', () => undefined));
    await client.connect();
    return client;
  };
  try {
    const client = await open();
    await requireSettings(client);
    if (!(await hasOwnSession(client, await open(), noticeWithinMs)))
      throw badInput('serve.sharedSessions');
  } catch (error) {
    throw isRefusal(error) ? error : unreachable(error);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}
