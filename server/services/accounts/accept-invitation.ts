import { hash } from '@node-rs/argon2';
import { sql } from 'drizzle-orm';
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
import { consumeLink, deadLink, type Link, linkInput } from './links';
import { type User, userWithEmail } from './users';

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

/** A coordinator may have seen the link, so it never opens an account that exists: its owner must be signed in. */
export function acceptInvitation(
  { db, actor, locale }: Context,
  { token, account }: z.infer<typeof acceptInvitationInput>,
): Promise<DepartmentInput> {
  return db.transaction(async (tx) => {
    const link = await consumeLink(tx, token, 'invitation');
    const email = link.email ?? '';
    let user = await userWithEmail(tx, email);
    if (!user && account)
      [user] = await tx
        .insert(users)
        .values({ email, locale, name: account.name, passwordHash: await hash(account.password) })
        .returning();
    else if (!user || user.id !== actor?.id)
      throw new Refusal('signed-out', { key: 'refusals.signInAs', values: { email } });
    return joinDepartment(tx, user, link);
  });
}
