import { groupBy } from './names';
import type { ClosedSlots } from './timetable-view';
import { type Period, type Shift, type Slot, slotKey, slotPositions, type Week } from './week';

/** Between the 50-minute hour and the clock's, so that both count as one. */
const TEACHING_HOUR_MINUTES = 55;
const SHORTEST_LUNCH_MINUTES = 45;
const LUNCH_STARTS = { from: '11:00', to: '14:00' };
const BLOCK_HOURS = 2;

export function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** As set, or by the clock; null if neither says. */
export function shiftOf({ shift, startsAt }: Pick<Period, 'shift' | 'startsAt'>): Shift | null {
  if (shift || !startsAt) return shift;
  return startsAt < '12:00' ? 'morning' : startsAt < '18:00' ? 'afternoon' : 'night';
}

/** As set, or its length in whole teaching hours; one if it has no clock times. */
export function hoursOf({ hours, startsAt, endsAt }: Period): number {
  if (hours !== null || !startsAt || !endsAt) return hours ?? 1;
  return Math.max(1, Math.round((minutesOf(endsAt) - minutesOf(startsAt)) / TEACHING_HOUR_MINUTES));
}

/** What most of these periods count as. */
export function usualHoursOf(periods: Period[]): number {
  const tallies = [...groupBy(periods, hoursOf)];
  return tallies.sort(([, some], [, others]) => others.length - some.length).at(0)?.[0] ?? 1;
}

function isLunchBetween({ endsAt }: Period, { startsAt }: Period): boolean {
  if (!endsAt || !startsAt || endsAt < LUNCH_STARTS.from || endsAt > LUNCH_STARTS.to) return false;
  return minutesOf(startsAt) - minutesOf(endsAt) >= SHORTEST_LUNCH_MINUTES;
}

/** Whether a lesson may run from the period at this position into the next: not past lunch or into another shift. */
export function runsOn({ periods }: Week, position: number): boolean {
  const [period, next] = [periods[position], periods.at(position + 1)];
  if (!next) return false;
  // A shift that is only read off the clock ends nothing: 17:00 to 19:00 is a lesson in many places.
  const endsShift = period.shift !== null && next.shift !== null && period.shift !== next.shift;
  return period.runsOn ?? !(endsShift || isLunchBetween(period, next));
}

/** The ids of the periods that are closed to everyone on every day, as lunch may be. */
export function breakPeriodsOf(
  { days, periods }: Week,
  closed: Pick<ClosedSlots, 'scope' | 'slots'>[],
): Set<string> {
  const breaks = new Set(
    closed.flatMap(({ scope, slots }) => (scope.of === 'everyone' ? slots.map(slotKey) : [])),
  );
  return new Set(
    periods
      .map(({ id }) => id)
      .filter((period) => days.every(({ id }) => breaks.has(slotKey({ day: id, period })))),
  );
}

/** For each period, whether it starts a block: as set, or every two hours from the start of its stretch of the day. */
export function blockStarts(week: Week, breaks = new Set<string>()): boolean[] {
  let hoursIn = 0;
  return week.periods.map((period, position) => {
    const isFirst =
      position === 0 || !runsOn(week, position - 1) || breaks.has(week.periods[position - 1].id);
    const starts = period.startsBlock ?? (isFirst || hoursIn >= BLOCK_HOURS);
    hoursIn = (starts ? 0 : isFirst ? BLOCK_HOURS : hoursIn) + hoursOf(period);
    return starts;
  });
}

/** The periods that lie outside these shifts. A period of no known shift is outside none. */
export function periodsOutside({ periods }: Week, shifts: readonly Shift[]): Period[] {
  return periods.filter((period) => {
    const shift = shiftOf(period);
    return shifts.length > 0 && shift !== null && !shifts.includes(shift);
  });
}

export function slotsOutside(week: Week, shifts: readonly Shift[]): Slot[] {
  const periods = periodsOutside(week, shifts);
  return week.days.flatMap((day) => periods.map(({ id }) => ({ day: day.id, period: id })));
}

/** The lessons that fill these slots: one for each run of periods that a lesson may span. */
export function lessonsFilling(week: Week, slots: Slot[]): { start: Slot; duration: number }[] {
  const positions = slotPositions(week);
  const lessons: { start: Slot; duration: number; end: number }[] = [];
  const placed = [...new Map(slots.map((slot) => [positions.get(slotKey(slot)) ?? -1, slot]))];
  for (const [position, slot] of placed.sort(([first], [second]) => first - second)) {
    const last = lessons.at(-1);
    if (last?.end === position && runsOn(week, (position - 1) % week.periods.length)) {
      last.duration++;
      last.end++;
    } else if (position >= 0) lessons.push({ start: slot, duration: 1, end: position + 1 });
  }
  return lessons.map(({ start, duration }) => ({ start, duration }));
}
