import { lessonsFilling, runsOn, usualHoursOf } from '@/domain/clock';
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
import { readMeetings } from '@/domain/written/times';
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

/** Whether a weekday and two clock times can name any of its slots. */
function knowsTheClock({ opened: { week } }: WorkingSetup): boolean {
  const weekdays = weekdaysOf(week);
  return (
    new Set([...weekdays, null]).size > weekdays.length &&
    week.periods.every(({ startsAt, endsAt }) => startsAt && endsAt)
  );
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
  if (!setup.once(knowsTheClock))
    return positions.map((position) => slotName(week, position)).join(' + ');
  const { periods } = week;
  const weekdays = weekdaysOf(week);
  const clockOf = (own: number[]): string =>
    [
      periods[own[0] % periods.length].startsAt,
      periods[own[own.length - 1] % periods.length].endsAt,
    ].join('–');
  const dayOf = ([first]: number[]): string =>
    wording.word(`weekdayAbbreviations.${weekdays[Math.floor(first / periods.length)] as 1}`);
  return [...groupBy(filled, clockOf)]
    .map(([clock, own]) => `${own.map(dayOf).join('/')} ${clock}`)
    .join('; ');
}

/** A start without an end lasts as long as the class's lesson in that turn, from `durations`. */
export function readTimes(
  text: string,
  setup: WorkingSetup,
  durations: number[] = [],
): FixedLesson[] {
  const { week, breaks } = setup.opened;
  const written = text.replace(/\s*\+\s*\?$/, '');
  if (written === '') return [];
  if (!setup.once(knowsTheClock)) {
    const slots = new Map(slotsOf(week).map((slot, position) => [slotName(week, position), slot]));
    const named = written.split(' + ').map((name) => slots.get(name));
    if (named.every((slot) => slot !== undefined)) return lessonsFilling(week, named);
  }
  const fit = new WeekFit(week, breaks);
  const spans = readMeetings(written).flatMap((meeting) => fit.spansOf(meeting));
  if (spans.length === 0) throw badInput('table.faults.notATime', { text });
  const lessons = spans.map((span, at) => {
    const duration = span.count ?? durations.at(at) ?? durations.at(0) ?? 1;
    for (let period = span.first; period < span.first + duration - 1; period++)
      if (!runsOn(week, period))
        throw badInput('table.faults.runsOver', { period: week.periods[span.first].name });
    return { start: fit.slotOf(span), duration };
  });
  const filled = lessons.flatMap((lesson) => positionsFilled(lesson, setup));
  if (new Set(filled).size < filled.length) throw badInput('table.faults.timesOverlap');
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
  const held = heldLessons(offering, setup);
  const fixed = readTimes(
    text,
    setup,
    held.map(({ duration }) => duration),
  ).map(({ start, duration }) => ({
    fixedStart: start,
    duration,
  }));
  const waiting = [...fixed];
  const partly = held.map(({ duration }): LessonShape => {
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
