import type { BookedTime, Booking, Elsewhere, HoursElsewhere } from '@/domain/booking';
import type { ClassWeeks } from '@/domain/class-weeks';
import { LIMITS } from '@/domain/limits';
import { groupBy } from '@/domain/names';
import type { Footprint, Sitting } from '@/domain/sharing/footprint';
import { TermDates } from '@/domain/sharing/term-dates';
import { inClockOrder, overlap, timesOfSlots } from '@/domain/sharing/weekly-times';
import type { Claim, Neighbour } from './neighbours';
import type { Tie } from './tie';

/** Puts another term's lessons by the clock, and by this term's calendar. */
export function timeReader(
  ours: TermDates,
  neighbour: Neighbour,
  { week }: Footprint,
): (sitting: Sitting) => BookedTime[] {
  const theirs = new TermDates(neighbour);
  const slotTimes = timesOfSlots(week);
  const translated = new Map<string, ClassWeeks | null>();
  return ({ day, period, duration, weeks: own }) => {
    const start = day * week.periods.length + period;
    const covered = slotTimes
      .slice(start, start + Math.min(duration, week.periods.length - period))
      .filter((time) => time !== null);
    if (covered.length === 0) return [];
    const [{ weekday, startsAt }] = covered;
    const key = `${weekday} ${JSON.stringify(own)}`;
    if (!translated.has(key)) translated.set(key, ours.translate(theirs, weekday, own));
    const weeks = translated.get(key);
    return weeks ? [{ weekday, startsAt, endsAt: covered[covered.length - 1].endsAt, weeks }] : [];
  };
}

/** What one other term takes. A time that it both published and holds is said once, as published. */
export function bookingsFrom(
  ours: TermDates,
  neighbour: Neighbour,
  claims: Claim[],
  ties: Omit<Tie, 'otherTermId'>[],
): Elsewhere {
  const { by } = neighbour;
  const bookings: Booking[] = [];
  const hours: HoursElsewhere[] = [];
  const weight = ours.weightOf(neighbour);
  const said = new Set<string>();
  for (const { why, footprint } of claims) {
    const timesOf = timeReader(ours, neighbour, footprint);
    const taught = new Map(footprint.hours);
    for (const { of, source, pairs } of ties) {
      // Students' time is taken only by what is published.
      if (of === 'studentSets' && why === 'held') continue;
      const sittings = new Map(footprint[source]);
      for (const [id, own] of groupBy(pairs, ([here]) => here)) {
        const times = own
          .flatMap(([, there]) => sittings.get(there) ?? [])
          .flatMap(timesOf)
          .filter((time) => {
            const key = JSON.stringify([of, id, time]);
            return !said.has(key) && said.add(key);
          });
        if (times.length > 0) bookings.push({ of, id, by, why, times: times.sort(inClockOrder) });
        if (of !== 'professors') continue;
        const load = own.reduce((sum, [, there]) => sum + (taught.get(there) ?? 0), 0);
        const published = hours.find(({ professorId }) => professorId === id)?.hours ?? 0;
        const more = Math.round((Math.min(load * weight, LIMITS.hours) - published) * 100) / 100;
        if (more > 0) hours.push({ professorId: id, by, why, hours: more });
      }
    }
  }
  return { bookings, hours };
}

/** A held draft may be moved onto a time that this term has published. That is the holder's to mend, and takes nothing here. */
export function yieldingTo(own: Booking[], theirs: Booking[], dates: TermDates): Booking[] {
  const published = groupBy(own, ({ of, id }) => `${of} ${id}`);
  return theirs.flatMap((booking) => {
    if (booking.why !== 'held') return booking;
    const ours = (published.get(`${booking.of} ${booking.id}`) ?? []).flatMap(({ times }) => times);
    const times = booking.times.filter(
      (time) => !ours.some((one) => overlap(one, time) && dates.meets(one.weeks, time)),
    );
    return times.length > 0 ? { ...booking, times } : [];
  });
}
