// From the hours, lessons and durations in a class's rows to its lessons.
import { usualHoursOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import type { Lesson } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Week } from '@/domain/week';
import { splitOf } from '@/domain/written/split';
import type { SheetRecord } from '../records/record';

const USUAL_LESSONS = 2;
const USUAL_LESSON_HOURS = 2;
const MOST_DAYS = 5;

/** No week of release 0.1.0 does, and sheets are read into those as they were then. */
export function statesShifts({ periods }: Week): boolean {
  return periods.some(({ shift }) => shift !== null);
}

function usualDuration(week: Week): number {
  return statesShifts(week) ? (splitOf(USUAL_LESSON_HOURS, week).at(0) ?? 1) : 1;
}

function evenly(periods: number, count: number): number[] {
  return Array.from(
    { length: Math.min(count, periods) },
    (_, lesson) =>
      Math.floor(periods / Math.min(count, periods)) + Number(lesson < periods % count),
  );
}

export function periodsIn(hours: number, week: Week): number {
  return Math.ceil(hours / usualHoursOf(week.periods));
}

/** Two-hour lessons, as 2+2 or 2+1; longer ones if there would be more than a day each. */
export function splitByHours(hours: number, week: Week): number[] {
  if (hours > LIMITS.hours)
    throw badInput('written.notHours', { text: String(hours), most: LIMITS.hours });
  const usual = splitOf(hours, week);
  const longer = usual.length > MOST_DAYS ? evenly(periodsIn(hours, week), MOST_DAYS) : usual;
  return longer[0] * usualHoursOf(week.periods) > 4 ? usual : longer;
}

export function assumedLessons(week: Week): number[] {
  return Array.from({ length: USUAL_LESSONS }, () => usualDuration(week));
}

/** The durations that a row spells out, if it does. What it leaves open stays as the class has it. */
export function statedLessons(
  { lessons, duration, hours: split }: SheetRecord,
  hours: number | undefined,
  current: Lesson[],
  week: Week,
): number[] | undefined {
  const parts = duration?.parts.map((part) => (duration.isInHours ? periodsIn(part, week) : part));
  if (parts?.includes(0) || (split?.includes(0) && split.length > 1))
    throw badInput('written.noHours');
  if (parts && parts.length > 1) return parts;
  if (split && split.length > 1) return split.map((part) => periodsIn(part, week));
  const length = parts?.[0];
  if (lessons === undefined && length === undefined) return undefined;
  const periods = hours ? periodsIn(hours, week) : undefined;
  if (periods && length === undefined) return evenly(periods, lessons ?? 1);
  if (periods && length && lessons === undefined)
    return Array.from({ length: Math.ceil(periods / length) }, (_, lesson) =>
      Math.min(length, periods - lesson * length),
    );
  return Array.from(
    { length: lessons ?? (current.length || USUAL_LESSONS) },
    (_, lesson) => length ?? (current.at(lesson) ?? current.at(0))?.duration ?? usualDuration(week),
  );
}
