import { setTimeout as delay } from 'node:timers/promises';
import { and, inArray, not, type SQL, sql } from 'drizzle-orm';
import { QUEUED } from '@/domain/letters';
import type { Database } from './database';
import { hasLiveJob } from './run-queue';
import { outbox } from './schema/outbox';

export const MAIL_TASK = 'mail';

/** Across all processes. Exchange Online allows three. */
export const MOST_CONNECTIONS = 2;

const ASK_AGAIN_MS = 100;
/** Too short does no harm: a second job finds the letter taken, and ends. */
const JOB_SECONDS = 5;

/**
 * Gives each of these letters, if it is still to be sent, one job for when it is due. The job holds
 * only the letter's id. Someone is waiting for a password link, so it goes first; copies of inbox
 * messages come by the hundred, and go last.
 */
export async function queueLetters(tx: Database, which: SQL | undefined): Promise<void> {
  await tx.execute(sql`
    select graphile_worker.add_job(${MAIL_TASK}, json_build_object('letterId', id), job_key => id::text,
      max_attempts => 1, run_at => due_at,
      priority => case kind when 'passwordReset' then 0 when 'news' then 2 else 1 end)
    from ${outbox} where ${and(inArray(outbox.state, QUEUED), which)}`);
}

/** The queue itself would leave the job of a killed process locked for four hours. */
export function requeueAbandonedLetters(db: Database): Promise<void> {
  return queueLetters(db, not(hasLiveJob(outbox.id, JOB_SECONDS)));
}

async function tryLock(tx: Database, name: string): Promise<boolean> {
  const { rows } = await tx.execute<{ taken: boolean }>(
    sql`select pg_try_advisory_xact_lock(hashtextextended(${`horarium.mail.${name}`}, 0)) as taken`,
  );
  return rows[0].taken;
}

/**
 * Waits for one of the connections, and sends while holding it, unless another job has this letter.
 * They are advisory locks, so a process that dies gives them back at once.
 */
export function withMailConnection(
  db: Database,
  letterId: string,
  signal: AbortSignal,
  send: () => Promise<void>,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await tryLock(tx, letterId))) return;
    while (!signal.aborted) {
      for (let connection = 0; connection < MOST_CONNECTIONS; connection++)
        if (await tryLock(tx, String(connection))) return send();
      await delay(ASK_AGAIN_MS);
    }
  });
}
