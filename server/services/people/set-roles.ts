import { and, arrayContains, eq, not } from 'drizzle-orm';
import { z } from 'zod';
import { mergingSchema } from '@/domain/saving';
import { announce } from '@/server/db/news';
import { departments, links, memberships, users } from '@/server/db/schema/people';
import { conflict, departmentInput, found, requireRole } from '../access';
import { STANDS } from '../accounts/link-rights';
import { expireLinks } from '../accounts/links';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { rolesSchema } from './invite';
import { recordAboutPeople } from './record-people';

export const memberInput = departmentInput.extend({ userId: z.uuid() });
export const setRolesInput = memberInput.extend({ roles: rolesSchema, ...mergingSchema.shape });

/** With no roles, the person leaves the department. Their answers and their lessons stay. */
export function setRoles(
  context: Context,
  { departmentId, userId, ...input }: z.infer<typeof setRolesInput>,
): Promise<void> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    // Or two coordinators could remove each other at the same moment.
    await tx
      .select()
      .from(departments)
      .where(eq(departments.id, departmentId))
      .for('no key update');
    const inDepartment = eq(memberships.departmentId, departmentId);
    const membership = and(inDepartment, eq(memberships.userId, userId));
    const { roles } = await mergeSave({ tx, actor }, input, {
      subject: `${departmentId} ${userId}`,
      sent: { roles: input.roles },
      stored: found(
        await tx.select({ roles: memberships.roles }).from(memberships).where(membership),
      ),
    });
    found(
      await (roles.length === 0
        ? tx.delete(memberships).where(membership).returning()
        : tx.update(memberships).set({ roles }).where(membership).returning()),
    );
    if (
      (await tx.$count(
        memberships,
        and(inDepartment, arrayContains(memberships.roles, ['coordinator'])),
      )) === 0
    )
      throw conflict('refusals.lastCoordinator');

    const { name, email } = found(await tx.select().from(users).where(eq(users.id, userId)));
    // A link still unused would give back what was just taken away.
    await tx.delete(links).where(and(eq(links.departmentId, departmentId), eq(links.email, email)));
    // Their own links stop working either way. This keeps them dead if the role is given back.
    if (!roles.includes('coordinator'))
      await expireLinks(tx, and(eq(links.issuerId, userId), not(STANDS)));

    await recordAboutPeople(
      tx,
      { departmentId, actor },
      roles.length === 0 ? 'removed' : 'rolesChanged',
      { name, roles: roles.map((role) => ({ key: `roles.${role}` })) },
    );
    await announce(tx, { topic: 'access', userId });
  });
}
