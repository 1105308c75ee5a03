import { eq } from 'drizzle-orm';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { memberships } from '@/server/db/schema/people';
import { audit, type Deed } from '../record';

export async function recordAboutPeople(
  tx: Database,
  deed: Deed,
  action: string,
  values?: Sentence['values'],
): Promise<void> {
  await audit(tx, deed, action, values);
  await announce(tx, { topic: 'people', departmentId: deed.departmentId });
}

/** For what happens to an account: every department that it belongs to is told. */
export async function recordAboutAccount(
  tx: Database,
  userId: string,
  actor: Deed['actor'],
  action: string,
  values?: Sentence['values'],
): Promise<void> {
  const held = await tx.select().from(memberships).where(eq(memberships.userId, userId));
  for (const { departmentId } of held)
    await recordAboutPeople(tx, { departmentId, actor }, action, values);
}
