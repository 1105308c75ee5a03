import { and, eq, inArray, isNotNull, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Actor } from '@/domain/people';
import { announce } from '@/server/db/news';
import { departments, links, memberships, users } from '@/server/db/schema/people';
import { conflict, forbidden, notFound, requireActor } from '../access';
import type { Context } from '../context';
import { recordAboutPeople } from '../people/record-people';
import { STANDS } from './link-rights';
import { deadLink, findLink, type linkInput, lockStandingLink } from './links';
import { releaseAddress } from './release-address';
import { lockUserWithEmail, type User, userWithEmail } from './users';

// With no mail and no institution, nothing can tell an address's owner from a coordinator who holds
// their invitation. So an administrator decides, and the decision opens nobody's account.

export const settleContestInput = z.object({
  invitationId: z.uuid(),
  decision: z.enum(['release', 'dismiss']),
});

export interface Contest {
  invitationId: string;
  email: string;
  /** The department whose invitation is held up. */
  departmentName: string;
  holder: { name: string; since: Date; departmentNames: string[] };
}

function requireAdmin(context: Context): Actor {
  const actor = requireActor(context);
  if (!actor.isAdmin) throw forbidden();
  return actor;
}

function requireContestable(user: User | undefined, email: string | null): User {
  if (!user || user.provenBy || user.isAdmin)
    throw conflict('refusals.notContestable', { email: email ?? '' });
  return user;
}

/** An invitation's holder says that the account with their address is not theirs. */
export function contestAddress(
  { db }: Context,
  { token }: z.infer<typeof linkInput>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const { id, departmentId, email, contestedAt } = await findLink(tx, token);
    if (!departmentId || !email) throw deadLink();
    requireContestable(await userWithEmail(tx, email), email);
    if (contestedAt) return;
    await tx
      .update(links)
      .set({ contestedAt: sql`now()` })
      .where(eq(links.id, id));
    await announce(tx, { topic: 'people', departmentId });
  });
}

export async function listContests(context: Context): Promise<Contest[]> {
  requireAdmin(context);
  const { db } = context;
  const rows = await db
    .select({ invitationId: links.id, departmentName: departments.name, user: users })
    .from(links)
    .innerJoin(departments, eq(departments.id, links.departmentId))
    .innerJoin(users, eq(users.email, links.email))
    .where(and(isNotNull(links.contestedAt), isNull(users.provenBy), STANDS))
    .orderBy(links.contestedAt);
  const held = await db
    .select({ userId: memberships.userId, name: departments.name })
    .from(memberships)
    .innerJoin(departments, eq(departments.id, memberships.departmentId))
    .where(
      inArray(
        memberships.userId,
        rows.map(({ user }) => user.id),
      ),
    )
    .orderBy(departments.name);
  return rows.map(({ user: { id, email, name, createdAt }, ...invitation }) => ({
    ...invitation,
    email,
    holder: {
      name,
      since: createdAt,
      departmentNames: held.filter(({ userId }) => userId === id).map((row) => row.name),
    },
  }));
}

/** Released, the address has no account, and the same invitation makes a new one. */
export function settleContest(
  context: Context,
  { invitationId, decision }: z.infer<typeof settleContestInput>,
): Promise<void> {
  const actor = requireAdmin(context);
  return context.db.transaction(async (tx) => {
    const link = await lockStandingLink(tx, invitationId);
    if (!link?.contestedAt || !link.departmentId) throw notFound();
    const { departmentId, email } = link;
    await tx.update(links).set({ contestedAt: null }).where(eq(links.id, invitationId));
    if (decision === 'release')
      await releaseAddress(
        tx,
        requireContestable(await lockUserWithEmail(tx, email), email),
        actor,
      );
    await recordAboutPeople(tx, { departmentId, actor }, 'contestSettled', {
      email: email ?? '',
      decision,
    });
  });
}
