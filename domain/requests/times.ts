// Each department paints slots of its own week, and the other reads them by the clock.
import type { WeeklyTime } from '../booking';
import { lessonsFilling } from '../clock';
import type { Problem } from '../problem';
import { badInput } from '../refusal';
import { timesOfSlots } from '../sharing/weekly-times';
import { type Slot, slotKey, slotPositions, slotsOf, type Week } from '../week';

/** One time for each run of these slots that a lesson may span, short breaks included. */
export function timesFilling(week: Week, slots: Slot[]): WeeklyTime[] {
  const [positions, slotTimes] = [slotPositions(week), timesOfSlots(week)];
  if (slots.some((slot) => !positions.has(slotKey(slot)))) throw badInput('requests.weekChanged');
  return lessonsFilling(week, slots).map(({ start, duration }) => {
    const position = positions.get(slotKey(start)) ?? 0;
    const [first, last] = [slotTimes[position], slotTimes[position + duration - 1]];
    if (!first || !last) throw badInput('requests.noClock');
    return { ...first, endsAt: last.endsAt };
  });
}

export function liesWithin(time: WeeklyTime, times: WeeklyTime[]): boolean {
  return times.some(
    ({ weekday, startsAt, endsAt }) =>
      weekday === time.weekday && startsAt <= time.startsAt && time.endsAt <= endsAt,
  );
}

/** The slots that lie wholly within these times: a lesson that overran them would take others. */
export function slotsWithin(week: Week, times: WeeklyTime[], breaks: Slot[] = []): Slot[] {
  const slotTimes = timesOfSlots(week);
  const closed = new Set(breaks.map(slotKey));
  return slotsOf(week).filter((slot, position) => {
    const time = slotTimes[position];
    return time !== null && liesWithin(time, times) && !closed.has(slotKey(slot));
  });
}

/** Whether lessons of these lengths, in periods, can all be held in these slots: best fit, longest first. */
export function canHold(week: Week, slots: Slot[], durations: number[]): boolean {
  const runs = lessonsFilling(week, slots).map(({ duration }) => duration);
  return durations
    .toSorted((first, second) => second - first)
    .every((duration) => {
      const run = runs.indexOf(Math.min(...runs.filter((length) => length >= duration)));
      if (run >= 0) runs[run] -= duration;
      return run >= 0;
    });
}

type Dates = Pick<Problem, 'startsOn' | 'endsOn'>;

/** Whether two terms are known to share a date. */
export function runTogether(one: Dates, other: Dates): boolean {
  if (!one.startsOn || !one.endsOn || !other.startsOn || !other.endsOn) return false;
  return one.startsOn <= other.endsOn && other.startsOn <= one.endsOn;
}
