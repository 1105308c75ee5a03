import { eq } from 'drizzle-orm';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { accessTokens } from '@/server/db/schema/access-tokens';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { links, users } from '@/server/db/schema/people';
import { recordAboutAccount } from '../people/record-people';
import { expireLinks, revokeResetLinks } from './links';
import { closeSessionsOf } from './sessions';
import type { Proof, User } from './users';

/** Ends all that the account's holder could come back with: password, sessions, tokens and links of every kind. */
export async function evictHolder(tx: Database, { id, email }: User): Promise<void> {
  await tx.update(users).set({ passwordHash: null }).where(eq(users.id, id));
  await closeSessionsOf(tx, id);
  await revokeResetLinks(tx, email);
  await expireLinks(tx, eq(links.issuerId, id));
  await tx.delete(calendarLinks).where(eq(calendarLinks.userId, id));
  await tx.delete(accessTokens).where(eq(accessTokens.userId, id));
}

/**
 * The address's owner has arrived. Whoever claimed the account is put out, unless the owner is signed
 * in to it, and so is that person. Its roles stay, since they were given to the address.
 */
export async function proveAddress(
  tx: Database,
  user: User,
  provenBy: Proof,
  signedIn: Actor | null,
): Promise<void> {
  if (user.provenBy) return;
  const isHolder = signedIn?.id === user.id;
  await tx.update(users).set({ provenBy }).where(eq(users.id, user.id));
  if (!isHolder) await evictHolder(tx, user);
  await recordAboutAccount(tx, user.id, user, isHolder ? 'addressProven' : 'accountRecovered', {
    email: user.email,
  });
}
