import { runsOn, usualHoursOf } from '../clock';
import { badInput } from '../refusal';
import type { Week } from '../week';
import { readHours, sumOfHours } from './numbers';

const USUAL_LESSON_HOURS = 2;
const TOTAL_AND_PARTS = /^([^()+]+)\(([^()]+)\)$/;

export interface Split {
  /** A week. */
  hours: number;
  /** Of each lesson, in periods. */
  durations: number[];
  /** Whether the lessons were written out, and not only the total. */
  isStated: boolean;
}

/** The most periods that one lesson can last in this week. */
function longestLesson(week: Week): number {
  let run = 0;
  return Math.max(
    ...week.periods.map((_, at) => (run = at > 0 && runsOn(week, at - 1) ? run + 1 : 1)),
  );
}

/** The lessons that these hours usually make, in periods: two hours each, and then what is left. */
export function splitOf(hours: number, week: Week): number[] {
  const usual = usualHoursOf(week.periods);
  const periods = Math.ceil(hours / usual);
  const length = Math.min(longestLesson(week), Math.max(1, Math.round(USUAL_LESSON_HOURS / usual)));
  return Array.from({ length: Math.ceil(periods / length) }, (_, lesson) =>
    Math.min(length, periods - lesson * length),
  );
}

/** "4", "3+1" or "4 (3+1)", all in hours. */
export function readSplit(text: string, week: Week): Split {
  const both = TOTAL_AND_PARTS.exec(text.trim());
  const parts = (both?.[2] ?? text).split('+').map((part) => readHours(part.trim()));
  const hours = both ? readHours(both[1].trim()) : sumOfHours(parts);
  if (hours === 0 || parts.includes(0)) throw badInput('written.noHours');
  if (!both && parts.length === 1)
    return { hours, durations: splitOf(hours, week), isStated: false };

  const usual = usualHoursOf(week.periods);
  // Three hours take two periods of two, so the lessons may come to a little more than the total.
  const spare = sumOfHours(parts) - hours;
  if (spare < 0 || spare >= usual)
    throw badInput('written.splitOff', { hours, sum: sumOfHours(parts) });
  const durations = parts.map((part) => Math.ceil(part / usual));
  const longest = longestLesson(week);
  if (Math.max(...durations) > longest)
    throw badInput('written.lessonTooLong', { hours: longest * usual });
  return { hours, durations, isStated: true };
}
