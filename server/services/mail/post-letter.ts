import { inArray, type SQL, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import type { Database } from '@/server/db/database';
import { queueLetters } from '@/server/db/mail-queue';
import { announce } from '@/server/db/news';
import { outbox } from '@/server/db/schema/outbox';
import type { Messages } from '@/messages';
import { issueLink, type NewLink, reserveLink } from '../accounts/links';
import type { Context } from '../context';

export type Letter = typeof outbox.$inferSelect;

export interface NewLetter extends Pick<
  typeof outbox.$inferInsert,
  'departmentId' | 'email' | 'userId' | 'senderId' | 'messageId' | 'locale' | 'values'
> {
  kind: keyof Messages['mail'];
}

export type PageLetter = NewLetter & { path: string };

/** A link on its way to someone. It has a path when no mail is set up, for the coordinator to pass on. */
export interface Delivery {
  email: string;
  path: string | null;
  /** They have turned mail off. */
  isInboxOnly?: boolean;
}

/** Queues each letter that is still to be sent, and tells the coordinators' browsers. */
async function afterChange(tx: Database, letters: Letter[]): Promise<void> {
  await queueLetters(
    tx,
    inArray(
      outbox.id,
      letters.map(({ id }) => id),
    ),
  );
  for (const departmentId of new Set(letters.map((letter) => letter.departmentId)))
    if (departmentId) await announce(tx, { topic: 'people', departmentId });
}

/** Many at once, for a caller that knows there is a mail server. */
export async function postLetters(tx: Database, letters: PageLetter[]): Promise<void> {
  if (letters.length > 0)
    await afterChange(tx, await tx.insert(outbox).values(letters).returning());
}

/**
 * Mails someone the way to a page, or a single-use link, once the transaction commits. With no mail
 * server nothing is stored, and the caller gets the path.
 */
export async function postLetter(
  { mailer }: Pick<Context, 'mailer'>,
  tx: Database,
  letter: NewLetter,
  leadsTo: string | NewLink,
): Promise<Delivery> {
  const { email } = letter;
  const isPage = typeof leadsTo === 'string';
  if (!mailer) return { email, path: isPage ? leadsTo : await issueLink(tx, leadsTo) };
  const way = isPage ? { path: leadsTo } : { linkId: await reserveLink(tx, leadsTo) };
  await afterChange(
    tx,
    await tx
      .insert(outbox)
      .values({ ...letter, ...way })
      .returning(),
  );
  return { email, path: null };
}

export async function changeLetters(
  tx: Database,
  which: SQL | undefined,
  change: PgUpdateSetSource<typeof outbox>,
): Promise<void> {
  await afterChange(
    tx,
    await tx
      .update(outbox)
      .set({ ...change, changedAt: sql`now()` })
      .where(which)
      .returning(),
  );
}
