import { isDeepStrictEqual } from 'node:util';
import { eq } from 'drizzle-orm';
import type { BookedTime } from '@/domain/booking';
import { describeStrays, describeTimes } from '@/domain/requests/words';
import { TermDates } from '@/domain/sharing/term-dates';
import { inClockOrder } from '@/domain/sharing/weekly-times';
import { timeReader } from '@/server/db/bookings/bookings-from';
import { claimsOf, neighboursAmong } from '@/server/db/bookings/neighbours';
import type { Database } from '@/server/db/database';
import { classRequests } from '@/server/db/schema/class-requests';
import type { TermAccess } from '../access';
import type { Context } from '../context';
import { type OpenRequest, requestsWhere } from './open-request';
import { takeStep } from './take-step';

/** Just as the asker's bookings have them. */
async function publishedTimesOf(
  tx: Database,
  { request, term }: OpenRequest,
): Promise<BookedTime[]> {
  if (!request.hostTermId) return [];
  const host = (await neighboursAmong(tx, term, [request.hostTermId])).at(0);
  const claim = host && (await claimsOf(tx, host)).find(({ why }) => why === 'published');
  if (!claim) return [];
  const { footprint } = claim;
  const sittings = footprint.classes.find(([id]) => id === request.classId)?.[1] ?? [];
  return sittings.flatMap(timeReader(new TermDates(term), host, footprint)).sort(inClockOrder);
}

/** Tells the asker if the class's published times are not those that it last heard of. */
export async function followClass(
  context: Context,
  tx: Database,
  open: OpenRequest,
): Promise<void> {
  const { publishedTimes: before, granted } = open.request;
  const times = await publishedTimesOf(tx, open);
  if (!granted || isDeepStrictEqual(before, times)) return;
  await takeStep(context, tx, open, {
    kind: times.length === 0 ? 'dropped' : before.length === 0 ? 'published' : 'moved',
    by: 'host',
    changes: { publishedTimes: times },
    times,
    details: [
      ...(times.length > 0 ? [describeTimes('published', times)] : []),
      ...(before.length > 0 ? [describeTimes('before', before)] : []),
      ...describeStrays(times, granted.wish.times),
    ],
  });
}

/** After a term's version is published, in the same transaction. */
export async function followPublished(context: Context, { tx, term }: TermAccess): Promise<void> {
  const isHere = eq(classRequests.hostTermId, term.id);
  // Held first, so that an answer at the same moment cannot make the publishing fail.
  const held = await tx
    .select({ id: classRequests.id })
    .from(classRequests)
    .where(isHere)
    .orderBy(classRequests.id)
    .for('no key update');
  if (held.length === 0) return;
  for (const open of await requestsWhere(tx, isHere)) await followClass(context, tx, open);
}
