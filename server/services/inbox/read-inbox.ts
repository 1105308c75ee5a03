import { and, desc, eq, inArray, isNull, lt, notExists, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { inboxMessages } from '@/server/db/schema/inbox';
import { departments } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { requireActor } from '../access';
import type { Context } from '../context';

const PAGE = 30;
const DAYS_KEPT = 365;

/** `cursor` is the last message of the page before. */
export const listInput = z.object({ cursor: z.int().nullish() });
export const markReadInput = z.object({ ids: z.array(z.int()).min(1).max(1000) });

export interface InboxMessage extends Pick<
  typeof inboxMessages.$inferSelect,
  'id' | 'subject' | 'details' | 'path' | 'createdAt' | 'readAt'
> {
  department: string;
}

/** Someone who has left a department no longer reads its messages, and nobody reads a deleted term's. */
function isVisibleTo(db: Database, { id, memberships }: Actor): SQL | undefined {
  const deletedTerm = and(eq(terms.id, inboxMessages.termId), not(isLiveTerm));
  return and(
    eq(inboxMessages.userId, id),
    inArray(
      inboxMessages.departmentId,
      memberships.map(({ departmentId }) => departmentId),
    ),
    notExists(db.select({ id: terms.id }).from(terms).where(deletedTerm)),
  );
}

/** The caller's own, the newest first. */
export async function listMessages(
  context: Context,
  { cursor }: z.infer<typeof listInput>,
): Promise<{ messages: InboxMessage[]; next: number | null }> {
  const { db } = context;
  const { id, subject, details, path, createdAt, readAt } = inboxMessages;
  const rows = await db
    .select({ id, subject, details, path, createdAt, readAt, department: departments.name })
    .from(inboxMessages)
    .innerJoin(departments, eq(departments.id, inboxMessages.departmentId))
    .where(and(isVisibleTo(db, requireActor(context)), cursor ? lt(id, cursor) : undefined))
    .orderBy(desc(id))
    .limit(PAGE + 1);
  return { messages: rows.slice(0, PAGE), next: rows.length > PAGE ? rows[PAGE - 1].id : null };
}

export async function countUnread(context: Context): Promise<number> {
  const { db } = context;
  const isVisible = isVisibleTo(db, requireActor(context));
  return await db.$count(inboxMessages, and(isVisible, isNull(inboxMessages.readAt)));
}

export async function markRead(
  context: Context,
  { ids }: z.infer<typeof markReadInput>,
): Promise<void> {
  const { id: userId } = requireActor(context);
  const { id, readAt } = inboxMessages;
  await context.db.transaction(async (tx) => {
    const read = await tx
      .update(inboxMessages)
      .set({ readAt: sql`now()` })
      .where(and(eq(inboxMessages.userId, userId), inArray(id, ids), isNull(readAt)))
      .returning({ id });
    if (read.length > 0) await announce(tx, { topic: 'inbox', userId });
  });
}

export async function forgetOldMessages(db: Database): Promise<void> {
  await db
    .delete(inboxMessages)
    .where(lt(inboxMessages.createdAt, sql`now() - make_interval(days => ${DAYS_KEPT})`));
}
