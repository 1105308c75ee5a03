import { eq, sql } from 'drizzle-orm';
import type { Elsewhere } from '@/domain/booking';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { digestOf, loadElsewhere, withElsewhere } from '@/server/db/bookings/load-bookings';
import { withClocks } from '@/server/db/bookings/neighbours';
import type { Database } from '@/server/db/database';
import { professors } from '@/server/db/schema/term-contents';
import type { Term } from '@/server/db/term-store';
import { type Clash, clashesElsewhere } from '@/server/solver/facts/clashes-elsewhere';
import { latestPublished, type Version } from '../versions/open-version';

/**
 * Makes all who take shared time take turns, in every process, until their transactions end. What is
 * read after it includes what the one before committed. Take it after the term's own lock.
 */
export async function lockSharedTime(tx: Database): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('shared time', 0))`);
}

/** A hold keeps others from a time; it does not clash with what they have published already. */
function withoutHolds({ bookings, hours }: Elsewhere): Elsewhere {
  const isFirm = ({ why }: { why: string }): boolean => why !== 'held';
  return { bookings: bookings.filter(isFirm), hours: hours.filter(isFirm) };
}

/** A published term with today's dates and limits of hours, which need no new approval. It needs no lock. */
async function asToday(tx: Database, term: Term, published: Problem): Promise<Problem> {
  const { startsOn, endsOn, holidays, contracts, factTiers } = term;
  const { id, contractId, leastHours, mostHours, reductions } = professors;
  const limits = byId(
    await tx
      .select({ id, contractId, leastHours, mostHours, reductions })
      .from(professors)
      .where(eq(professors.termId, term.id)),
  );
  return {
    ...published,
    ...{ startsOn, endsOn, holidays, contracts, factTiers },
    week: await withClocks(tx, term.id, published.week),
    professors: published.professors.map((one) => ({ ...one, ...limits.get(one.id) })),
  };
}

export interface VersionClashes {
  versionId: string;
  clashes: Clash[];
}

/** Versions are shared between requests, so pages that ask again and again are answered from here. */
const worked = new WeakMap<Version['timetable'], { stamp: string; clashes: Clash[] }>();

/** How the term's published timetable clashes with other departments today; null if it does not. */
export async function publishedClashes(tx: Database, term: Term): Promise<VersionClashes | null> {
  const elsewhere = await loadElsewhere(tx, term);
  const version = elsewhere && (await latestPublished(tx, term.id));
  if (!version) return null;
  const stamp = `${term.revision} ${digestOf(elsewhere)}`;
  let known = worked.get(version.timetable);
  if (known?.stamp !== stamp) {
    const problem = await asToday(tx, term, version.problem);
    const booked = { ...problem, elsewhere: withoutHolds(elsewhere) };
    known = { stamp, clashes: clashesElsewhere(booked, version.timetable) };
    worked.set(version.timetable, known);
  }
  return known.clashes.length > 0 ? { versionId: version.id, clashes: known.clashes } : null;
}

/** What has come to clash with a version since it was submitted. What did so then was approved with its reason. */
export async function newClashes(tx: Database, term: Term, version: Version): Promise<Clash[]> {
  const { problem, timetable } = version;
  const today = withElsewhere(problem, await loadElsewhere(tx, term));
  const clashes = today === problem ? [] : clashesElsewhere(today, timetable);
  if (clashes.length === 0) return [];
  const approved = new Set(clashesElsewhere(problem, timetable).map(({ key }) => key));
  return clashes.filter(({ key }) => !approved.has(key));
}
