import { and, desc, eq, inArray, isNull, or } from 'drizzle-orm';
import { QUEUED } from '@/domain/letters';
import { outbox } from '@/server/db/schema/outbox';
import { links } from '@/server/db/schema/people';
import { type DepartmentInput, requireRole } from '../access';
import { STANDS } from '../accounts/link-rights';
import type { Context } from '../context';
import type { Letter } from './post-letter';

const MOST_LISTED = 1000;

export interface LetterSummary extends Pick<
  Letter,
  'id' | 'email' | 'kind' | 'state' | 'cause' | 'dueAt' | 'changedAt'
> {
  /** Whether it still leads somewhere, and so can be sent again or copied. */
  isUsable: boolean;
}

/** The department's mail, the newest first. Copies of inbox messages are many, and show only when in trouble. */
export async function listLetters(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<LetterSummary[]> {
  requireRole(context, departmentId, 'coordinator');
  const { db } = context;
  const { id, email, kind, state, cause, dueAt, changedAt, path, linkId } = outbox;
  const leadsToLink = inArray(linkId, db.select({ id: links.id }).from(links).where(STANDS));
  const rows = await db
    .select({ id, email, kind, state, cause, dueAt, changedAt, path, hasLink: leadsToLink })
    .from(outbox)
    .where(
      and(
        eq(outbox.departmentId, departmentId),
        or(isNull(outbox.messageId), inArray(state, ['retrying', 'failed'])),
      ),
    )
    .orderBy(desc(outbox.createdAt), email)
    .limit(MOST_LISTED);
  return rows.map(({ path, hasLink, ...letter }) => {
    const isUsable = path !== null || hasLink === true;
    return isUsable || !QUEUED.includes(letter.state)
      ? { ...letter, isUsable }
      : { ...letter, isUsable, state: 'cancelled', cause: null };
  });
}
