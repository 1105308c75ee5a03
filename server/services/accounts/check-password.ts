import { hash, verify } from '@node-rs/argon2';
import { eq } from 'drizzle-orm';
import { emailSchema } from '@/domain/fields';
import type { Database } from '@/server/db/database';
import { users } from '@/server/db/schema/people';

/** The id of the user whose address and password these are. */
export async function checkPassword(
  db: Database,
  address: string,
  password: string,
): Promise<string | undefined> {
  const email = emailSchema.safeParse(address).data ?? '';
  const user = (await db.select().from(users).where(eq(users.email, email))).at(0);
  if (user?.passwordHash) return (await verify(user.passwordHash, password)) ? user.id : undefined;
  // The same work either way, so that the time taken does not tell who has an account.
  await hash(password);
  return undefined;
}
