import { eq } from 'drizzle-orm';
import type { Role } from '@/domain/people';
import { links, memberships, users } from '@/server/db/schema/people';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';

export interface People {
  members: { userId: string; name: string; email: string; roles: Role[] }[];
  invitations: {
    invitationId: string;
    name: string | null;
    email: string | null;
    roles: Role[];
    expiresAt: Date;
  }[];
}

export async function listPeople(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<People> {
  requireRole(context, departmentId, 'coordinator');
  const { db } = context;
  const members = await db
    .select({ userId: users.id, name: users.name, email: users.email, roles: memberships.roles })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.departmentId, departmentId));
  const { id: invitationId, name, email, roles, expiresAt } = links;
  const invitations = await db
    .select({ invitationId, name, email, roles, expiresAt })
    .from(links)
    .where(eq(links.departmentId, departmentId))
    .orderBy(email);
  return {
    members: members.toSorted((first, second) =>
      first.name.localeCompare(second.name, context.locale),
    ),
    invitations,
  };
}
