import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Locale } from '@/domain/locale';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { identities, links, users } from '@/server/db/schema/people';
import { joinDepartment } from './accept-invitation';
import { changeAddress } from './change-address';
import { STANDS } from './link-rights';
import { proveAddress } from './prove-address';
import { releaseAddress } from './release-address';
import { openSession } from './sessions';
import { lockUserWithEmail, type User } from './users';

export interface Identity {
  issuer: string;
  subject: string;
  email?: string;
  /** Whether the provider vouches for the address; absent if it does not say. */
  isVerified?: boolean;
  name?: string;
}

export type TurnedAway =
  'NoAddress' | 'Unverified' | 'VerificationUnknown' | 'NotInvited' | 'AddressTaken';

export type Admission = { sessionId: string } | { reason: TurnedAway };

function invitationsFor(email: string): SQL | undefined {
  return and(eq(links.purpose, 'invitation'), eq(links.email, email), STANDS);
}

async function boundUser(tx: Database, { issuer, subject }: Identity): Promise<User | undefined> {
  const rows = await tx
    .select({ user: users })
    .from(identities)
    .innerJoin(users, eq(users.id, identities.userId))
    .where(and(eq(identities.issuer, issuer), eq(identities.subject, subject)))
    .for('no key update', { of: users });
  return rows.at(0)?.user;
}

/** The only time that an address decides whose account it is. */
async function bindByAddress(
  tx: Database,
  { issuer, subject, email, isVerified, name }: Identity,
  locale: Locale,
): Promise<User | TurnedAway> {
  if (!email) return 'NoAddress';
  if (!isVerified) return isVerified === false ? 'Unverified' : 'VerificationUnknown';
  let user = await lockUserWithEmail(tx, email);
  if (!user) {
    if ((await tx.$count(links, invitationsFor(email))) === 0) return 'NotInvited';
    [user] = await tx
      .insert(users)
      .values({ email, name: name ?? email, locale, provenBy: 'institution' })
      .returning();
  }
  const bound = await tx
    .insert(identities)
    .values({ issuer, subject, userId: user.id })
    .onConflictDoNothing()
    .returning();
  return bound.length > 0 ? user : 'AddressTaken';
}

/** Takes the address that the provider now vouches for, unless it is another real account's. */
async function followAddress(tx: Database, user: User, identity: Identity): Promise<User> {
  const { email, isVerified } = identity;
  if (!email || !isVerified || email === user.email) return user;
  const other = await lockUserWithEmail(tx, email);
  if (other) {
    const isBound = (await tx.$count(identities, eq(identities.userId, other.id))) > 0;
    if (other.provenBy || other.isAdmin || isBound) return user;
    await releaseAddress(tx, other, user);
  }
  return changeAddress(tx, user, email);
}

/** Opens a session for a member, or for someone invited. OpenID Connect Core 5.7: a person is an issuer and a subject. */
export function admitFromInstitution(
  db: Database,
  identity: Identity,
  locale: Locale,
  signedIn: Actor | null,
): Promise<Admission> {
  return db.transaction(async (tx) => {
    // Two tabs may come back from the provider at once.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${identity.subject}, 0))`);
    const found = (await boundUser(tx, identity)) ?? (await bindByAddress(tx, identity, locale));
    if (typeof found === 'string') return { reason: found };
    await proveAddress(tx, found, 'institution', signedIn);
    const user = await followAddress(tx, found, identity);
    // Only the address that is vouched for now takes up invitations: an earlier one may have a new owner.
    if (identity.isVerified && identity.email === user.email)
      for (const invitation of await tx.delete(links).where(invitationsFor(user.email)).returning())
        await joinDepartment(tx, user, invitation);
    return { sessionId: await openSession(tx, user.id) };
  });
}
