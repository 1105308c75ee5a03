import { eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { users } from '@/server/db/schema/people';

export type User = typeof users.$inferSelect;
export type Proof = NonNullable<User['provenBy']>;

export async function userWithEmail(db: Database, email: string | null): Promise<User | undefined> {
  return (
    await db
      .select()
      .from(users)
      .where(eq(users.email, email ?? ''))
  ).at(0);
}

/** For a change to who holds the account. Signing in waits for it. */
export async function lockUserWithEmail(
  tx: Database,
  email: string | null,
): Promise<User | undefined> {
  return (
    await tx
      .select()
      .from(users)
      .where(eq(users.email, email ?? ''))
      .for('no key update')
  ).at(0);
}
