import { and, desc, eq, type SQL } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { reviews, versions } from '@/server/db/schema/versions';

export type Review = typeof reviews.$inferSelect;

/** The review that sent the latest of these submissions back, if one did. */
export async function sentBack(tx: Database, termId: string, among: SQL): Promise<Review | null> {
  const latest = tx
    .select({ id: versions.id })
    .from(versions)
    .where(and(eq(versions.termId, termId), among))
    .orderBy(desc(versions.submittedAt))
    .limit(1);
  const rows = await tx
    .select()
    .from(reviews)
    .where(and(eq(reviews.versionId, latest), eq(reviews.decision, 'returned')));
  return rows.at(0) ?? null;
}
