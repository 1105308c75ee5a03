import { hash } from '@node-rs/argon2';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { passwordSchema } from '@/domain/people';
import { Refusal } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { memberships, users } from '@/server/db/schema/people';
import type { DepartmentInput } from '../access';
import type { Context } from '../context';
import { recordAboutPeople } from '../people/record-people';
import { tellDepartmentsOfClashes } from '../sharing/tell-of-clashes';
import { consumeLink, deadLink, type Link, linkInput, proofOf } from './links';
import { proveAddress } from './prove-address';
import { lockUserWithEmail, type User } from './users';

export const acceptInvitationInput = linkInput.extend({
  account: z.object({ name: nameSchema, password: passwordSchema }).optional(),
});

/** Adds the invitation's roles to any that the user already holds there. */
export async function joinDepartment(
  tx: Database,
  user: User,
  { departmentId, roles }: Link,
): Promise<DepartmentInput> {
  if (!departmentId) throw deadLink();
  await tx
    .insert(memberships)
    .values({ departmentId, userId: user.id, roles })
    .onConflictDoUpdate({
      target: [memberships.departmentId, memberships.userId],
      set: { roles: sql`array(select distinct unnest(${memberships.roles} || excluded.roles))` },
    });
  await recordAboutPeople(tx, { departmentId, actor: user }, 'joined');
  await announce(tx, { topic: 'access', userId: user.id });
  return { departmentId };
}

/**
 * An account that exists is joined by whoever is signed in to it. The link opens one only if it proves
 * an address that was merely claimed, which a link that a coordinator could see never does.
 */
export function acceptInvitation(
  context: Context,
  { token, account }: z.infer<typeof acceptInvitationInput>,
): Promise<DepartmentInput> {
  const { db, actor, locale } = context;
  return db.transaction(async (tx) => {
    const link = await consumeLink(tx, token, 'invitation');
    const email = link.email ?? '';
    const provenBy = proofOf(link);
    const known = await lockUserWithEmail(tx, email);
    const isHolder = known !== undefined && known.id === actor?.id;
    const isOwnerArriving = provenBy !== null && known?.provenBy === null;
    if (isOwnerArriving && (isHolder || account)) await proveAddress(tx, known, provenBy, actor);
    if (isHolder) {
      const joined = await joinDepartment(tx, known, link);
      // They may teach in another department, which counts from this moment.
      await tellDepartmentsOfClashes(context, tx, [joined.departmentId]);
      return joined;
    }
    if (!account || (known && !isOwnerArriving))
      throw new Refusal('signed-out', { key: 'refusals.signInAs', values: { email } });
    const fields = { locale, name: account.name, passwordHash: await hash(account.password) };
    const [user] = await (known
      ? tx.update(users).set(fields).where(eq(users.id, known.id)).returning()
      : tx
          .insert(users)
          .values({ ...fields, email, provenBy })
          .returning());
    return joinDepartment(tx, user, link);
  });
}
