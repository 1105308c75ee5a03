import { eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { accessTokens } from '@/server/db/schema/access-tokens';
import { departments } from '@/server/db/schema/people';
import type { Person } from '../privacy/find-person';

/** For the download of a person's data. Erasure needs nothing: the tokens stay, as nobody's. */
export async function tokensMadeBy(tx: Database, { user }: Person): Promise<object[]> {
  if (!user) return [];
  const { name, createdAt, userId, departmentId } = accessTokens;
  return tx
    .select({ department: departments.name, system: name, createdAt })
    .from(accessTokens)
    .innerJoin(departments, eq(departments.id, departmentId))
    .where(eq(userId, user.id));
}
