import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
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
