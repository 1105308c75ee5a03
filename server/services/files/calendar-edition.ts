import { createHash } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { calendarEditions } from '@/server/db/schema/calendar-editions';
import { loadProblem, type Term } from '@/server/db/term-store';
import { departmentWithId } from '../departments/department-settings';

export const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('base64url');

/** A digest of all that a calendar takes from the term as it is today, and not from its version. */
export async function calendarFacts(tx: Database, term: Term): Promise<string> {
  const { startsOn, endsOn, holidays, week } = await loadProblem(tx, term);
  const { timeZone } = await departmentWithId(tx, term.departmentId);
  // Field by field, since the order of an object's keys differs once it has been stored.
  return digestOf(
    JSON.stringify([
      [startsOn, endsOn, timeZone],
      holidays.map(({ from, to }) => [from, to]),
      week.days.map(({ id, weekday }) => [id, weekday]),
      week.periods.map(({ id, startsAt, endsAt }) => [id, startsAt, endsAt]),
    ]),
  );
}

/**
 * An event's SEQUENCE is its version's number plus the edition, so it rises with either. Editions
 * start at 1: release 0.1.0 served the number alone, under facts that it did not record.
 */
export async function revisionOf(
  db: Database,
  termId: string,
  facts: string,
  { number, publishedAt }: { number: number | null; publishedAt: Date | null },
): Promise<{ sequence: number; revisedAt: Date }> {
  const { edition, facts: stored } = calendarEditions;
  const ofTerm = eq(calendarEditions.termId, termId);
  if ((await db.select().from(calendarEditions).where(ofTerm)).at(0)?.facts !== facts)
    await db
      .insert(calendarEditions)
      .values({ termId, facts, edition: 1 })
      .onConflictDoUpdate({
        target: calendarEditions.termId,
        set: { facts, edition: sql`${edition} + 1`, changedAt: sql`now()` },
        setWhere: sql`${stored} <> ${facts}`,
      });
  const [row] = await db.select().from(calendarEditions).where(ofTerm);
  return {
    sequence: (number ?? 0) + row.edition,
    revisedAt: publishedAt && publishedAt > row.changedAt ? publishedAt : row.changedAt,
  };
}
