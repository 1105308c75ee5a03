import { eq, inArray, isNotNull, or, sql } from 'drizzle-orm';
import type { Role } from '@/domain/people';
import { outbox } from '@/server/db/schema/outbox';
import { links, memberships, users } from '@/server/db/schema/people';
import { type DepartmentInput, requireRole } from '../access';
import { STANDS } from '../accounts/link-rights';
import { isReleased } from '../accounts/release-address';
import type { Context } from '../context';

export interface People {
  members: {
    userId: string;
    name: string;
    email: string;
    roles: Role[];
    address: 'proven' | 'claimed' | 'released';
  }[];
  invitations: {
    invitationId: string;
    name: string | null;
    email: string | null;
    roles: Role[];
    expiresAt: Date;
    /** `unsent`: its mail never left, and is no longer in the outbox, as after a restore. */
    state: 'open' | 'contested' | 'unsent' | 'lapsed';
  }[];
}

export async function listPeople(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<People> {
  requireRole(context, departmentId, 'coordinator');
  const { db } = context;
  const members = await db
    .select({
      userId: users.id,
      name: users.name,
      email: users.email,
      roles: memberships.roles,
      provenBy: users.provenBy,
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.departmentId, departmentId));
  const { id: invitationId, name, email, roles, expiresAt } = links;
  const isOnItsWay = or(
    isNotNull(links.tokenHash),
    inArray(links.id, db.select({ linkId: outbox.linkId }).from(outbox)),
  );
  const state = sql<People['invitations'][number]['state']>`case
    when not ${STANDS} then 'lapsed' when ${links.contestedAt} is not null then 'contested'
    when ${isOnItsWay} then 'open' else 'unsent' end`;
  const invitations = await db
    .select({ invitationId, name, email, roles, expiresAt, state })
    .from(links)
    .where(eq(links.departmentId, departmentId))
    .orderBy(email);
  return {
    members: members
      .map(({ provenBy, ...member }): People['members'][number] => ({
        ...member,
        address: isReleased(member.email) ? 'released' : provenBy ? 'proven' : 'claimed',
      }))
      .toSorted((first, second) => first.name.localeCompare(second.name, context.locale)),
    invitations,
  };
}
