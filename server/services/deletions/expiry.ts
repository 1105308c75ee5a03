import { gt, not, type SQL, sql } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { DAYS_KEPT } from '@/domain/deletions';
import type { Database } from '@/server/db/database';
import { deletions } from '@/server/db/schema/deletions';
import { drafts } from '@/server/db/schema/drafts';
import { fieldAuthors } from '@/server/db/schema/field-authors';
import { terms } from '@/server/db/schema/terms';
import { purgeWordsOfDeparted } from '../consultation/personal-data';

export const PURGE_EVERY_MS = 3_600_000;

export function isRecent(moment: AnyPgColumn): SQL {
  return gt(moment, sql`now() - make_interval(days => ${DAYS_KEPT})`);
}

/** Removes for good what was deleted too long ago to be brought back. */
export async function purgeExpired(db: Database): Promise<void> {
  await db.delete(terms).where(not(isRecent(terms.deletedAt)));
  await db.delete(drafts).where(not(isRecent(drafts.deletedAt)));
  await db.delete(deletions).where(not(isRecent(deletions.deletedAt)));
  await db.delete(fieldAuthors).where(not(isRecent(fieldAuthors.savedAt)));
  await purgeWordsOfDeparted(db);
}
