import { and, eq, gt, lt, sql } from 'drizzle-orm';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { departments, memberships, sessions, users } from '@/server/db/schema/people';
import { lockUserWithEmail, type User } from './users';

export const SESSION_DAYS = 30;

const OLDEST_LIVE = sql`now() - make_interval(days => ${SESSION_DAYS})`;

export async function openSession(db: Database, userId: string): Promise<string> {
  await db
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), lt(sessions.createdAt, OLDEST_LIVE)));
  const [{ id }] = await db.insert(sessions).values({ userId }).returning();
  return id;
}

/** None, if the password that was checked has been replaced since: its sessions were ended then. */
export function openSessionByPassword(db: Database, user: User): Promise<string | undefined> {
  return db.transaction(async (tx) =>
    (await lockUserWithEmail(tx, user.email))?.passwordHash === user.passwordHash
      ? openSession(tx, user.id)
      : undefined,
  );
}

export async function closeSessionsOf(tx: Database, userId: string): Promise<void> {
  await tx.delete(sessions).where(eq(sessions.userId, userId));
  await announce(tx, { topic: 'access', userId });
}

export async function closeSession(db: Database, sessionId: string): Promise<void> {
  for (const { userId } of await db
    .delete(sessions)
    .where(eq(sessions.id, sessionId))
    .returning()) {
    await announce(db, { topic: 'access', userId });
  }
}

/** Read afresh for every request, so that a change of role or password holds at once. */
export async function actorOfSession(db: Database, sessionId: string): Promise<Actor | null> {
  const rows = await db
    .select({
      user: { id: users.id, name: users.name, email: users.email, isAdmin: users.isAdmin },
      department: { id: departments.id, name: departments.name },
      roles: memberships.roles,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(memberships, eq(memberships.userId, users.id))
    .leftJoin(departments, eq(departments.id, memberships.departmentId))
    .where(and(eq(sessions.id, sessionId), gt(sessions.createdAt, OLDEST_LIVE)))
    .orderBy(departments.name);
  if (rows.length === 0) return null;
  const held = rows.flatMap(({ department, roles }) =>
    department && roles
      ? { departmentId: department.id, departmentName: department.name, roles }
      : [],
  );
  return { ...rows[0].user, memberships: held };
}
