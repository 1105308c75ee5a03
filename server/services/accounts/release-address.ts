import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { links, users } from '@/server/db/schema/people';
import { recordAboutAccount } from '../people/record-people';
import type { Deed } from '../record';
import { evictHolder } from './prove-address';
import type { User } from './users';

/** RFC 2606 keeps this domain from ever getting mail. */
const RELEASED = /\.released-[0-9a-f]{8}\.invalid$/;

export function isReleased(email: string): boolean {
  return RELEASED.test(email);
}

/**
 * Frees an address for a new account, which gets nothing of the old one's. The old one is shut and
 * set aside with its roles, under the address that this returns.
 */
export async function releaseAddress(
  tx: Database,
  user: User,
  actor: Deed['actor'],
): Promise<string> {
  const { id, name, email } = user;
  const aside = `${email}.released-${randomBytes(4).toString('hex')}.invalid`;
  await tx.update(users).set({ email: aside }).where(eq(users.id, id));
  await evictHolder(tx, user);
  await tx.update(links).set({ contestedAt: null }).where(eq(links.email, email));
  await recordAboutAccount(tx, id, actor, 'addressReleased', { name, email });
  return aside;
}
