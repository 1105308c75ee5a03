import { eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { users } from '@/server/db/schema/people';

export type User = typeof users.$inferSelect;

export async function userWithEmail(db: Database, email: string | null): Promise<User | undefined> {
  return (
    await db
      .select()
      .from(users)
      .where(eq(users.email, email ?? ''))
  ).at(0);
}
