import type { ClassWeeks } from './class-weeks';
import { groupBy } from './names';
import type { Sentence } from './sentence';
import type { Week } from './week';
import { weekdaysOf } from './weekdays';

/** When a lesson is held, by positions in the week. */
export interface Meeting {
  day: number;
  period: number;
  duration: number;
}

/** Each day as its weekday's abbreviation; or by its own name, in a week where that would not tell them apart. */
export function shortDayNames(week: Week, say: (sentence: Sentence) => string): string[] {
  const weekdays = weekdaysOf(week);
  const areTelling = !weekdays.includes(null) && new Set(weekdays).size === weekdays.length;
  return week.days.map(({ name }, day) =>
    areTelling ? say({ key: `weekdayAbbreviations.${weekdays[day]}` }) : name,
  );
}

/** "14:00–16:00", or the periods' names where the week has no clock. */
export function rangeOf({ periods }: Week, { period, duration }: Omit<Meeting, 'day'>): string {
  const [first, last] = [periods[period], periods[period + duration - 1]];
  if (first.startsAt && last.endsAt) return `${first.startsAt}–${last.endsAt}`;
  // A dash between two starts would read as if the lesson ended at the second.
  if (last.startsAt)
    return periods
      .slice(period, period + duration)
      .map(({ name }) => name)
      .join(' + ');
  return duration === 1 ? first.name : `${first.name}–${last.name}`;
}

/** A line for each time of day, with the days that share it: "Mon/Wed 14:00–16:00". */
export function describeMeetings(week: Week, dayNames: string[], meetings: Meeting[]): string[] {
  const inOrder = meetings.toSorted(
    (first, second) => first.day - second.day || first.period - second.period,
  );
  return [...groupBy(inOrder, (meeting) => rangeOf(week, meeting))].map(
    ([range, alike]) => `${[...new Set(alike.map(({ day }) => dayNames[day]))].join('/')} ${range}`,
  );
}

function describeDate(date: string): Sentence {
  return { key: 'classDates.date', values: { day: date.slice(8), month: date.slice(5, 7) } };
}

export function describeWeeks(weeks: ClassWeeks): Sentence {
  if (typeof weeks === 'string') return { key: `classWeeks.${weeks}` };
  const ranges = weeks.map(({ from, to }) =>
    from === to
      ? describeDate(from)
      : { key: 'classDates.range', values: { from: describeDate(from), to: describeDate(to) } },
  );
  return { key: 'classDates.ranges', values: { ranges } };
}
