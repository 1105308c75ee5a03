import { setTimeout as delay } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import pg from 'pg';
import type { Logger } from 'pino';
import type { InboxNews, News } from '@/domain/news';
import { repeat } from './repeat';
import type { Database } from './database';

const CHANNEL = 'horarium_news';
const RETRY_MS = 500;

/** A firewall may drop a quiet connection and tell neither end, and TCP takes hours to notice. */
const HEARTBEAT = { everyMs: 10_000, patienceMs: 10_000 };

/** News for browsers, or word that someone's sockets, or after a restore everyone's, must be checked again. */
export type Notice =
  | News
  | InboxNews
  | { topic: 'access'; userId: string }
  | { topic: 'restored' }
  | { topic: 'erased' };

/** Reaches every process when, and only if, the transaction commits. */
export async function announce(tx: Database, ...notices: Notice[]): Promise<void> {
  const payloads = sql.param(notices.map((notice) => JSON.stringify(notice)));
  await tx.execute(
    sql`select pg_notify(${CHANNEL}, payload) from unnest(${payloads}::text[]) payload`,
  );
}

interface Listener {
  onNotice(notice: Notice): void;
  /** The connection was lost for a while, and notices with it. */
  onGap(): void;
}

/** Without waiting for the other end, which may never answer. */
function hangUp(client: pg.Client): void {
  client.connection.stream.destroy();
}

/** Listens, reconnecting for as long as it takes. Returns the way to stop. */
export async function listenForNews(
  url: string,
  listener: Listener,
  log: Logger,
  { everyMs, patienceMs } = HEARTBEAT,
): Promise<() => Promise<void>> {
  let stopped = false;
  let client: pg.Client;
  const listen = async (): Promise<void> => {
    const current = new pg.Client({
      connectionString: url,
      keepAlive: true,
      connectionTimeoutMillis: patienceMs,
      query_timeout: patienceMs,
    });
    client = current;
    current.on('error', ({ message }) =>
      log.warn({ cause: message }, 'the news connection was lost'),
    );
    current.on('notification', ({ payload }) =>
      listener.onNotice(JSON.parse(payload ?? '') as Notice),
    );
    try {
      await current.connect();
      await current.query(`listen ${CHANNEL}`);
    } catch (error) {
      hangUp(current);
      throw error;
    }
    const stopBeating = repeat(
      everyMs,
      () => current.query('select 1'),
      () => hangUp(current),
    );
    current.once('end', () => void stopBeating().then(reconnect));
  };
  const reconnect = async (): Promise<void> => {
    for (
      await delay(RETRY_MS, null, { ref: false });
      !stopped;
      await delay(RETRY_MS, null, { ref: false })
    ) {
      if (
        await listen().then(
          () => true,
          () => false,
        )
      )
        return listener.onGap();
    }
  };
  await listen();
  return async () => {
    stopped = true;
    const ended = client.end();
    hangUp(client);
    await ended;
  };
}
