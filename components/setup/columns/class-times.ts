import { lessonsFilling, usualHoursOf } from '@/domain/clock';
import { areSame } from '@/domain/merge';
import { groupBy } from '@/domain/names';
import type { Class } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { Sigaa } from '@/domain/sigaa';
import { type Slot, slotKey, slotName, slotPositions, slotsOf } from '@/domain/week';
import { WeekFit } from '@/domain/week-fit';
import { weekdaysOf } from '@/domain/weekdays';
import { sumOfHours } from '@/domain/written/numbers';
import { readSplit, splitOf } from '@/domain/written/split';
import type { RowTexts } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { heldLessons, type LessonShape, reshape, weeklyHours } from './class-lessons';
import type { Wording } from './wording';

/** Stands for the lessons whose time is left to the solver, beside some that are fixed. */
const FREE_LESSONS = ' + ?';

export interface FixedLesson {
  start: Slot;
  duration: number;
}

function sigaaOf({ opened }: WorkingSetup): Sigaa {
  return new Sigaa(opened.week, opened.breaks);
}

function positionsOf({ opened }: WorkingSetup): Map<string, number> {
  return slotPositions(opened.week);
}

/** The places in the week that a lesson fills. */
export function positionsFilled({ start, duration }: FixedLesson, setup: WorkingSetup): number[] {
  const first = setup.once(positionsOf).get(slotKey(start));
  return first === undefined ? [] : Array.from({ length: duration }, (_, offset) => first + offset);
}

/** A SIGAA code where the week has its own. A guessed one would mislead, so then it is the clock, or the slots' names. */
export function timesText(lessons: FixedLesson[], setup: WorkingSetup, wording: Wording): string {
  const { week } = setup.opened;
  const filled = lessons
    .map((lesson) => positionsFilled(lesson, setup))
    .filter(({ length }) => length > 0);
  const positions = filled.sort(([one], [other]) => one - other).flat();
  const sigaa = setup.once(sigaaOf);
  const code = sigaa.isGuess(positions) ? null : sigaa.codeOf(positions);
  if (code !== null) return code;
  const weekdays = weekdaysOf(week);
  const periodAt = (position: number): (typeof week.periods)[number] =>
    week.periods[position % week.periods.length];
  const meetings = filled.map((own) => ({
    day: weekdays[Math.floor(own[0] / week.periods.length)],
    clock: [periodAt(own[0]).startsAt, periodAt(own[own.length - 1]).endsAt],
  }));
  if (
    new Set(weekdays).size < weekdays.length ||
    meetings.some(({ day, clock }) => day === null || clock.includes(null))
  )
    return positions.map((position) => slotName(week, position)).join(' + ');
  const dayName = (day: number | null): string => wording.word(`weekdayAbbreviations.${day as 1}`);
  return [...groupBy(meetings, ({ clock }) => clock.join('–'))]
    .map(([clock, own]) => `${own.map(({ day }) => dayName(day)).join('/')} ${clock}`)
    .join('; ');
}

export function readTimes(text: string, { opened: { week, breaks } }: WorkingSetup): FixedLesson[] {
  const written = text.replace(/\s*\+\s*\?$/, '');
  if (written === '') return [];
  const slots = new Map(slotsOf(week).map((slot, position) => [slotName(week, position), slot]));
  const named = written.split(' + ').map((name) => slots.get(name));
  if (named.every((slot) => slot !== undefined)) return lessonsFilling(week, named);
  const lessons = new WeekFit(week, breaks).lessonsAt(written);
  if (lessons.length === 0) throw badInput('table.faults.notATime', { text });
  return lessons;
}

export function fixedTimeText(offering: Class, setup: WorkingSetup, wording: Wording): string {
  const held = heldLessons(offering, setup);
  const fixed = held.flatMap(({ fixedStart, duration }) =>
    fixedStart ? { start: fixedStart, duration } : [],
  );
  if (fixed.length === 0) return '';
  return timesText(fixed, setup, wording) + (fixed.length < held.length ? FREE_LESSONS : '');
}

/** The time decides the lessons, but for a class of stated hours it may fix only some of them. */
export function writeFixedTime(
  text: string,
  offering: Class,
  setup: WorkingSetup,
  alongside: RowTexts,
): void {
  const fixed = readTimes(text, setup).map(({ start, duration }) => ({
    fixedStart: start,
    duration,
  }));
  const waiting = [...fixed];
  const partly = heldLessons(offering, setup).map(({ duration }): LessonShape => {
    const match = waiting.findIndex((shape) => shape.duration === duration);
    return match < 0 ? { duration, fixedStart: null } : waiting.splice(match, 1)[0];
  });
  const mayBePartial = fixed.length === 0 || offering.hours !== null || text.endsWith('?');
  if (waiting.length === 0 && mayBePartial) return reshape(offering, offering.hours, partly, setup);

  const hours = sumOfHours(fixed.map((shape) => setup.hours.ofLesson(shape)));
  const stated = weeklyHours(offering, setup);
  if (alongside.hours && hours !== stated)
    throw badInput('table.faults.timeOffHours', { hours, stated });
  reshape(offering, offering.hours === null ? null : hours, fixed, setup);
}

/** "4 (2+2)", or the hours alone where they are one lesson as usual. */
export function hoursText(offering: Class, setup: WorkingSetup, wording: Wording): string {
  const held = heldLessons(offering, setup);
  const hours = weeklyHours(offering, setup);
  if (hours === 0) return '';
  if (held.length === 1 && areSame(splitOf(hours, setup.opened.week), [held[0].duration]))
    return wording.number(hours);
  return `${wording.number(hours)} (${held.map((lesson) => wording.number(setup.hours.ofLesson(lesson))).join('+')})`;
}

export function writeHours(
  text: string,
  offering: Class,
  setup: WorkingSetup,
  alongside: RowTexts,
): void {
  const held = heldLessons(offering, setup);
  if (text === '') return reshape(offering, null, held, setup);
  const { week } = setup.opened;
  const { hours, durations, isStated } = readSplit(text, week);
  if (!isStated && hours === weeklyHours(offering, setup))
    return reshape(offering, hours, held, setup);

  // A time entered with the hours replaces the old one. Otherwise each fixed lesson must still fit.
  const waiting = alongside.time === undefined ? held.filter(({ fixedStart }) => fixedStart) : [];
  const shapes = durations.map((duration): LessonShape => {
    const match = waiting.findIndex((lesson) => lesson.duration === duration);
    return { duration, fixedStart: match < 0 ? null : waiting.splice(match, 1)[0].fixedStart };
  });
  if (waiting.length > 0) throw badInput('table.faults.hoursOffTime');
  if (durations.length > week.days.length * week.periods.length)
    throw badInput('table.faults.moreThanAWeek', {
      hours: week.days.length * week.periods.length * usualHoursOf(week.periods),
    });
  reshape(offering, hours, shapes, setup);
}
