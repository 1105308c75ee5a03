import type { Week } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';

interface Spacing {
  /** Days from one lesson to the next, and from the first to the last. */
  least: number;
  most: number;
  /** Whether these two limits allow nothing but the patterns. */
  isExact: boolean;
}

/** The ways to pick so many more days, from `first` to `last`, each `least` after the one before. */
function waysToPick(count: number, first: number, last: number, least: number): number {
  if (count === 0) return 1;
  let ways = 0;
  for (let day = first; day <= last; day++) ways += waysToPick(count - 1, day + least, last, least);
  return ways;
}

/** The tightest limits on the days between a class's lessons that all of its meeting patterns keep. */
export function spacingOf(week: Week, patterns: number[][], lessons: number): Spacing {
  const weekdays = weekdaysOf(week);
  const lastDay = week.days.length - 1;
  const allowed = patterns
    .map((pattern) => [...new Set(pattern)].map((weekday) => weekdays.indexOf(weekday)))
    .filter((days) => days.length === lessons && !days.includes(-1))
    .map((days) => days.sort((first, second) => first - second));
  // With no pattern for so many lessons, any different days will do.
  if (allowed.length === 0) return { least: 1, most: lastDay, isExact: true };
  const least = Math.min(
    ...allowed.flatMap((days) => days.slice(1).map((day, earlier) => day - days[earlier])),
  );
  const most = Math.max(...allowed.map((days) => days[lessons - 1] - days[0]));
  const ways = week.days.reduce(
    (sum, _, day) =>
      sum + waysToPick(lessons - 1, day + least, Math.min(lastDay, day + most), least),
    0,
  );
  return { least, most, isExact: ways === new Set(allowed.map(String)).size };
}
