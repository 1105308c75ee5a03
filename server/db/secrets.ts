import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { secrets } from './schema/people';

/** The secret of this name, made the first time that it is asked for. */
export async function secretNamed(db: Database, name: string): Promise<string> {
  await db
    .insert(secrets)
    .values({ name, value: randomBytes(32).toString('base64url') })
    .onConflictDoNothing();
  const [{ value }] = await db.select().from(secrets).where(eq(secrets.name, name));
  return value;
}
