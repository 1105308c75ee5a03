import { Logger as QueueLogger, run } from 'graphile-worker';
import type pg from 'pg';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { Database } from '@/server/db/database';
import {
  MAIL_TASK,
  MOST_CONNECTIONS,
  requeueAbandonedLetters,
  withMailConnection,
} from '@/server/db/mail-queue';
import type { Mailer } from '@/server/mail/mailer';
import { deliverLetter, forgetOldLetters } from '@/server/services/mail/deliver-letter';
import { repeat } from '../db/repeat';

const RECOVER_EVERY_MS = 3000;
const FORGET_EVERY_MS = 3_600_000;
/** At shutdown, a message on its way gets this long. Cut off, it might arrive twice. */
const GRACE_MS = 3000;

const payloadSchema = z.object({ letterId: z.uuid() });

interface Parts {
  pool: pg.Pool;
  db: Database;
  log: Logger;
  mailer: Mailer;
}

/** Sends what is in the outbox. Returns the way to stop. */
export async function startMailWorker(parts: Parts): Promise<() => Promise<void>> {
  const { pool, db, log } = parts;
  const [stopping, cutOff] = [new AbortController(), new AbortController()];
  const onError = (error: unknown): void => log.warn({ err: error }, 'the outbox was held up');
  const runner = await run({
    pgPool: pool,
    concurrency: MOST_CONNECTIONS,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: new QueueLogger(() => (_level, message) => log.debug(message)),
    taskList: {
      [MAIL_TASK]: async (payload): Promise<void> => {
        const { letterId } = payloadSchema.parse(payload);
        await withMailConnection(db, letterId, stopping.signal, () =>
          deliverLetter(parts, letterId, cutOff.signal),
        ).catch(onError);
      },
    },
  });
  const chores = [
    repeat(RECOVER_EVERY_MS, () => requeueAbandonedLetters(db), onError),
    repeat(FORGET_EVERY_MS, () => forgetOldLetters(db), onError),
  ];
  return async () => {
    stopping.abort();
    const timer = setTimeout(() => cutOff.abort(), GRACE_MS);
    await Promise.all([runner.stop(), ...chores.map((stop) => stop())]);
    clearTimeout(timer);
  };
}
