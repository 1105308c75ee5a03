import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { memberships, users } from '@/server/db/schema/people';
import { found, requireRole } from '../access';
import { requireWithinReach } from '../accounts/link-rights';
import type { Context } from '../context';
import { type Delivery, postLetter } from '../mail/post-letter';
import { recordAboutPeople } from './record-people';
import type { memberInput } from './set-roles';

export function sendPasswordReset(
  context: Context,
  { departmentId, userId }: z.infer<typeof memberInput>,
): Promise<Delivery> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const { name, email, locale } = found(
      await tx
        .select()
        .from(users)
        .innerJoin(memberships, eq(memberships.userId, users.id))
        .where(and(eq(users.id, userId), eq(memberships.departmentId, departmentId))),
    ).users;
    if (!context.mailer) await requireWithinReach(tx, actor, email);
    await recordAboutPeople(tx, { departmentId, actor }, 'resetIssued', { name });
    return postLetter(
      context,
      tx,
      { kind: 'passwordReset', departmentId, email, userId, locale },
      { purpose: 'password-reset', authority: 'coordinator', issuerId: actor.id, email },
    );
  });
}
