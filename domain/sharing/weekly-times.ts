import type { WeeklyTime } from '../booking';
import { minutesOf } from '../clock';
import { groupBy } from '../names';
import type { Week } from '../week';
import { weekdaysOf } from '../weekdays';

const [DAY_STARTS, DAY_ENDS] = ['00:00', '23:59'];
export const ALL_WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

export function clockOf(minutes: number): string {
  const twoDigits = (part: number): string => String(part).padStart(2, '0');
  if (minutes >= minutesOf(DAY_ENDS)) return DAY_ENDS;
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

export function overlap(one: WeeklyTime, other: WeeklyTime): boolean {
  return (
    one.weekday === other.weekday && one.startsAt < other.endsAt && other.startsAt < one.endsAt
  );
}

export function inClockOrder(one: WeeklyTime, other: WeeklyTime): number {
  return one.weekday - other.weekday || minutesOf(one.startsAt) - minutesOf(other.startsAt);
}

/** Each slot's time, by position; null where the week does not say. One with no end lasts its hours, or up to the next. */
export function timesOfSlots(week: Week): (WeeklyTime | null)[] {
  return weekdaysOf(week).flatMap((weekday) =>
    week.periods.map(({ startsAt, endsAt, hours }, period) => {
      if (weekday === null || !startsAt) return null;
      const lasted = clockOf(minutesOf(startsAt) + Math.round(60 * (hours ?? 1)));
      const next = week.periods.at(period + 1)?.startsAt ?? lasted;
      const end = endsAt ?? (next > startsAt && next < lasted ? next : lasted);
      return { weekday, startsAt, endsAt: end > startsAt ? end : DAY_ENDS };
    }),
  );
}

/** The positions of the slots that share a minute with this time. */
export function slotsDuring(slotTimes: (WeeklyTime | null)[], time: WeeklyTime): number[] {
  const positions: number[] = [];
  slotTimes.forEach((own, position) => own && overlap(own, time) && positions.push(position));
  return positions;
}

/** In order, with those that touch or overlap made one. */
export function joined(times: WeeklyTime[]): WeeklyTime[] {
  const runs: WeeklyTime[] = [];
  for (const { weekday, startsAt, endsAt } of times.toSorted(inClockOrder)) {
    const last = runs.at(-1);
    if (last?.weekday !== weekday || last.endsAt < startsAt)
      runs.push({ weekday, startsAt, endsAt });
    else if (last.endsAt < endsAt) last.endsAt = endsAt;
  }
  return runs;
}

/** The rest of the week. */
export function timesOutside(times: WeeklyTime[]): WeeklyTime[] {
  const byDay = groupBy(joined(times), ({ weekday }) => weekday);
  return ALL_WEEKDAYS.flatMap((weekday) => {
    const inside = byDay.get(weekday) ?? [];
    return [DAY_STARTS, ...inside.map(({ endsAt }) => endsAt)]
      .map((startsAt, at) => ({ weekday, startsAt, endsAt: inside.at(at)?.startsAt ?? DAY_ENDS }))
      .filter(({ startsAt, endsAt }) => startsAt < endsAt);
  });
}
