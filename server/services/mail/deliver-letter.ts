import { and, eq, inArray, lt, lte, not, sql } from 'drizzle-orm';
import type { Logger } from 'pino';
import { QUEUED } from '@/domain/letters';
import type { Database } from '@/server/db/database';
import { outbox } from '@/server/db/schema/outbox';
import { users } from '@/server/db/schema/people';
import type { MailFailure } from '@/server/mail/mail-failure';
import type { Mailer } from '@/server/mail/mailer';
import { lockStandingLink, mintToken, voidToken } from '../accounts/links';
import { changeLetters, type Letter } from './post-letter';

/** The pause after each temporary failure: about a day in all. */
const RETRY_SECONDS = [5, 30, 120, 600, 1800, 3600, 7200, 14_400, 28_800, 28_800];

const DAYS_KEPT = 30;

/** What a person can turn off. Invitations and password links always go. */
const OPTIONAL_KINDS = ['news', 'reminder'];

interface Parts {
  db: Database;
  mailer: Mailer;
  log: Logger;
}

/** Asked as it leaves, so that turning mail off also stops what is waiting or is sent again. */
async function isUnwanted(tx: Database, { kind, userId }: Letter): Promise<boolean> {
  if (!userId || !OPTIONAL_KINDS.includes(kind)) return false;
  return (await tx.$count(users, and(eq(users.id, userId), not(users.wantsMail)))) > 0;
}

/** The letter and where it leads, if it is due. A link gets its token now, so no table ever holds one. */
async function takeLetter(
  tx: Database,
  letterId: string,
): Promise<(Letter & { path: string }) | undefined> {
  const due = and(
    eq(outbox.id, letterId),
    inArray(outbox.state, QUEUED),
    lte(outbox.dueAt, sql`now()`),
  );
  const letter = (await tx.select().from(outbox).where(due)).at(0);
  if (!letter) return undefined;
  if (await isUnwanted(tx, letter)) {
    await changeLetters(tx, due, { state: 'cancelled', cause: null });
    return undefined;
  }
  if (letter.path) return { ...letter, path: letter.path };
  const link = await lockStandingLink(tx, letter.linkId);
  // A coordinator may have taken the link to copy while we waited for its lock.
  if (link && (await tx.$count(outbox, due)) > 0)
    return { ...letter, path: await mintToken(tx, link, { isMailed: true }) };
  await changeLetters(tx, due, { state: 'cancelled', cause: null });
  return undefined;
}

function outcomeOf(
  { attempts }: Letter,
  failure?: MailFailure,
): Parameters<typeof changeLetters>[2] {
  if (!failure) return { state: 'sent', cause: null };
  const { cause, isPermanent } = failure;
  const pause = RETRY_SECONDS.at(attempts);
  return isPermanent || pause === undefined
    ? { state: 'failed', cause }
    : { state: 'retrying', cause, dueAt: sql`now() + make_interval(secs => ${pause})` };
}

/** One attempt. One that a shutdown cuts off does not count. */
export async function deliverLetter(
  { db, mailer, log }: Parts,
  letterId: string,
  signal: AbortSignal,
): Promise<void> {
  const letter = await db.transaction((tx) => takeLetter(tx, letterId));
  if (!letter) return;
  const failure = await mailer.send(letter, signal);
  if (failure && signal.aborted) return;
  const { kind, linkId, path } = letter;
  const attempts = letter.attempts + 1;
  if (failure)
    log.warn({ letterId, kind, attempts, cause: failure.cause }, 'a mail could not be sent');
  await db.transaction(async (tx) => {
    if (linkId && failure?.isRefused) await voidToken(tx, path);
    await changeLetters(tx, and(eq(outbox.id, letterId), inArray(outbox.state, QUEUED)), {
      attempts,
      ...outcomeOf(letter, failure),
    });
  });
}

export async function forgetOldLetters(db: Database): Promise<void> {
  await db
    .delete(outbox)
    .where(lt(outbox.changedAt, sql`now() - make_interval(days => ${DAYS_KEPT})`));
}
