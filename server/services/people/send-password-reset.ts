import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { rolesIn } from '@/domain/people';
import { memberships, users } from '@/server/db/schema/people';
import { conflict, found, notFound, requireRole } from '../access';
import { issueLink } from '../accounts/links';
import type { Context } from '../context';
import type { Delivery } from './invite';
import { recordAboutPeople } from './record-people';
import type { memberInput } from './set-roles';

/** Whoever holds the link holds the account, so a coordinator sees it only if it opens nothing beyond their own reach. */
export async function sendPasswordReset(
  context: Context,
  { departmentId, userId }: z.infer<typeof memberInput>,
): Promise<Delivery> {
  const actor = requireRole(context, departmentId, 'coordinator');
  const { db, mailer } = context;
  const held = await db.select().from(memberships).where(eq(memberships.userId, userId));
  if (!held.some((membership) => membership.departmentId === departmentId)) throw notFound();
  const { name, email, locale, isAdmin } = found(
    await db.select().from(users).where(eq(users.id, userId)),
  );
  const isWithinReach =
    (actor.isAdmin || !isAdmin) &&
    held.every((membership) => rolesIn(actor, membership.departmentId).includes('coordinator'));

  const path = await issueLink(db, { purpose: 'password-reset', email });
  const isMailed = await mailer?.send({ to: email, locale, kind: 'passwordReset', path });
  if (!isMailed && !isWithinReach) throw conflict('refusals.resetBeyondReach', { name });
  await recordAboutPeople(db, { departmentId, actor }, 'resetIssued', { name });
  return { email, path: isMailed ? null : path };
}
