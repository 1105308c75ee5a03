import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { and, eq, isNotNull, isNull, ne, or } from 'drizzle-orm';
import type { Booking, Elsewhere, WeeklyTime } from '@/domain/booking';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { TermDates } from '@/domain/sharing/term-dates';
import { timesOutside } from '@/domain/sharing/weekly-times';
import type { Database } from '../database';
import { Recent } from '../recent';
import { departments } from '../schema/people';
import { roomLinks, roomLoans, sharedRooms } from '../schema/sharing';
import { loadProblem, type Term } from '../term-store';
import { bookingsFrom, yieldingTo } from './bookings-from';
import { claimsOf, type Neighbour, neighboursAmong } from './neighbours';
import { tiesOf } from './ties';

interface Restriction {
  id: string;
  by: string;
  /** Null once the loan has ended. */
  times: WeeklyTime[] | null;
}

const kept = new Recent<Elsewhere | undefined>(
  { entries: 100, weight: 50_000 },
  (elsewhere) => elsewhere?.bookings.length ?? 0,
);

/** The borrowed rooms that are not the term's to use at all times. */
function restrictionsOf(tx: Database, { id, departmentId }: Term): Promise<Restriction[]> {
  return tx
    .select({ id: roomLinks.roomId, by: departments.name, times: roomLoans.times })
    .from(roomLinks)
    .innerJoin(sharedRooms, eq(sharedRooms.id, roomLinks.sharedRoomId))
    .innerJoin(departments, eq(departments.id, sharedRooms.departmentId))
    .leftJoin(
      roomLoans,
      and(eq(roomLoans.sharedRoomId, sharedRooms.id), eq(roomLoans.departmentId, departmentId)),
    )
    .where(
      and(
        eq(roomLinks.termId, id),
        ne(sharedRooms.departmentId, departmentId),
        or(isNull(roomLoans.departmentId), isNotNull(roomLoans.times)),
      ),
    )
    .orderBy(roomLinks.roomId);
}

function notLent({ id, by, times }: Restriction): Booking {
  const closed = timesOutside(times ?? []).map((time) => ({ ...time, weeks: 'all' as const }));
  return { of: 'rooms', id, by, why: 'not-lent', times: closed };
}

/** The term's own published times for whatever others hold. */
async function publishedIn(
  tx: Database,
  dates: TermDates,
  own: Neighbour,
  taken: Booking[],
): Promise<Booking[]> {
  const ties = [
    ...groupBy(
      taken.filter(({ why }) => why === 'held'),
      ({ of }) => of,
    ),
  ].map(([of, held]) => ({
    of,
    source: of,
    pairs: held.map(({ id }): [string, string] => [id, id]),
  }));
  return ties.length === 0 ? [] : bookingsFrom(dates, own, await claimsOf(tx, own), ties).bookings;
}

/**
 * What other departments take of this term now; undefined if nothing. The cache's stamp is all that
 * the answer is made from, so no change elsewhere, in any process, has to remember to empty it.
 */
export async function loadElsewhere(tx: Database, term: Term): Promise<Elsewhere | undefined> {
  const ties = groupBy(await tiesOf(tx, term), ({ otherTermId }) => otherTermId);
  const restrictions = await restrictionsOf(tx, term);
  const all = await neighboursAmong(tx, term, ties.size > 0 ? [term.id, ...ties.keys()] : []);
  const neighbours = all.filter(({ termId }) => termId !== term.id);
  if (neighbours.length + restrictions.length === 0) return undefined;
  const { startsOn, endsOn, holidays } = term;
  const self = all.find(({ termId }) => termId === term.id);
  const own = self && { ...self, holdStamp: null };
  const stamp = JSON.stringify([
    startsOn,
    endsOn,
    holidays,
    [...ties],
    restrictions,
    neighbours,
    own,
  ]);
  return kept.get(term.id, stamp, async () => {
    const dates = new TermDates(term);
    const parts: Elsewhere[] = [{ bookings: restrictions.map(notLent), hours: [] }];
    for (const neighbour of neighbours) {
      const claims = await claimsOf(tx, neighbour);
      parts.push(bookingsFrom(dates, neighbour, claims, ties.get(neighbour.termId) ?? []));
    }
    const taken = parts.flatMap((part) => part.bookings);
    const bookings = yieldingTo(own ? await publishedIn(tx, dates, own, taken) : [], taken, dates);
    const hours = parts.flatMap((part) => part.hours);
    return bookings.length + hours.length > 0 ? { bookings, hours } : undefined;
  });
}

const digests = new WeakMap<Elsewhere, string>();

/** Tells whether a score that was noted still has the same bookings behind it. Empty for none. */
export function digestOf(elsewhere: Elsewhere | undefined): string {
  if (!elsewhere) return '';
  const digest =
    digests.get(elsewhere) ??
    createHash('sha256').update(JSON.stringify(elsewhere)).digest('base64');
  digests.set(elsewhere, digest);
  return digest;
}

const lastBooked = new WeakMap<Problem, Problem[]>();

/** Gives the same object while the bookings say the same, so that what was compiled from it is kept. */
export function withElsewhere(own: Problem, elsewhere: Elsewhere | undefined): Problem {
  if (isDeepStrictEqual(own.elsewhere, elsewhere)) return own;
  if (!elsewhere) {
    const { elsewhere: _, ...alone } = own;
    return alone;
  }
  const known = lastBooked.get(own) ?? [];
  const problem = known.find((one) => isDeepStrictEqual(one.elsewhere, elsewhere)) ?? {
    ...own,
    elsewhere,
  };
  // Two: with today's bookings, and with those of a version that awaits approval.
  lastBooked.set(own, [problem, ...known.filter((one) => one !== problem)].slice(0, 2));
  return problem;
}

/** The term as it is scored and solved. `loadProblem` gives it as it is edited, without the bookings. */
export async function loadBookedProblem(tx: Database, term: Term): Promise<Problem> {
  return withElsewhere(await loadProblem(tx, term), await loadElsewhere(tx, term));
}
