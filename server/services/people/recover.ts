import { eq } from 'drizzle-orm';
import { emailSchema } from '@/domain/fields';
import { foldName } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import type { Role } from '@/domain/people';
import { badInput } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { departments, identities, memberships, throttles, users } from '@/server/db/schema/people';
import { issueLink } from '../accounts/links';
import { releaseAddress } from '../accounts/release-address';
import { closeSessionsOf } from '../accounts/sessions';
import { type User, userWithEmail } from '../accounts/users';
import { recordAboutAccount, recordAboutPeople } from './record-people';

// What the installation's operator can do. Reaching the database is their authority.

async function requireUser(db: Database, address: string): Promise<User> {
  const user = await userWithEmail(db, parseShape(emailSchema, address));
  if (!user) throw badInput('admin.noSuchUser', { email: address });
  return user;
}

export function listEveryone(
  db: Database,
): Promise<
  { departmentId: string; department: string; email: string | null; roles: Role[] | null }[]
> {
  return db
    .select({
      departmentId: departments.id,
      department: departments.name,
      email: users.email,
      roles: memberships.roles,
    })
    .from(departments)
    .leftJoin(memberships, eq(memberships.departmentId, departments.id))
    .leftJoin(users, eq(users.id, memberships.userId))
    .orderBy(departments.name, users.email);
}

export async function issueRecoveryReset(db: Database, address: string): Promise<string> {
  const { id, email, name } = await requireUser(db, address);
  // Whoever is locked out has probably been guessing.
  await db.delete(throttles);
  await recordAboutAccount(db, id, null, 'resetIssued', { name });
  return issueLink(db, { purpose: 'password-reset', authority: 'operator', email });
}

export async function requireDepartment(
  db: Database,
  nameOrId: string,
): Promise<typeof departments.$inferSelect> {
  const matches = (await db.select().from(departments)).filter(
    ({ id, name }) => id === nameOrId || foldName(name) === foldName(nameOrId),
  );
  if (matches.length !== 1)
    throw badInput('admin.noSuchDepartment', { name: nameOrId, count: matches.length });
  return matches[0];
}

export async function issueRecoveryInvitation(
  db: Database,
  address: string,
  nameOrId: string,
): Promise<string> {
  const email = parseShape(emailSchema, address);
  const { id: departmentId } = await requireDepartment(db, nameOrId);
  await recordAboutPeople(db, { departmentId, actor: null }, 'invited', { email });
  return issueLink(db, {
    purpose: 'invitation',
    authority: 'operator',
    departmentId,
    email,
    roles: ['coordinator'],
  });
}

export async function promoteToAdmin(db: Database, address: string): Promise<User> {
  const user = await requireUser(db, address);
  await db.update(users).set({ isAdmin: true }).where(eq(users.id, user.id));
  return user;
}

/** Frees an address for its new owner. Returns the one that the old account is left with. */
export function releaseAsOperator(db: Database, address: string): Promise<string> {
  return db.transaction(async (tx) => releaseAddress(tx, await requireUser(tx, address), null));
}

/** The next sign-in through the institution with this address binds the account anew. */
export function unbindFromInstitution(db: Database, address: string): Promise<void> {
  return db.transaction(async (tx) => {
    const { id, email, name } = await requireUser(tx, address);
    const unbound = await tx.delete(identities).where(eq(identities.userId, id)).returning();
    if (unbound.length === 0) throw badInput('admin.notBound', { email });
    await closeSessionsOf(tx, id);
    await recordAboutAccount(tx, id, null, 'unbound', { name });
  });
}
