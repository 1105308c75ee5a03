import { TermCalendar } from './class-weeks';
import { hoursOf, periodsOutside, shiftOf } from './clock';
import { hourLimitsOf } from './hour-limits';
import { groupBy } from './names';
import type { Lesson, Problem } from './problem';
import { shiftsOfSets } from './student-sets';
import { HOUR, TeachingHours } from './teaching-hours';
import { type Shift, SHIFTS, type Week } from './week';
import { sumOfHours } from './written/numbers';

type Term = Pick<
  Problem,
  | 'week'
  | 'startsOn'
  | 'endsOn'
  | 'contracts'
  | 'professors'
  | 'studentSets'
  | 'rooms'
  | 'classes'
  | 'lessons'
>;

/** One lesson's weekly hours, averaged over the term. */
export interface LessonHours {
  lesson: Lesson;
  hours: number;
  /** For each of its fixed professors. */
  fixed: number[];
  /** For the department's professors, named or chosen. */
  taught: number;
  vacant: number;
}

/** Weekly hours within some shifts. */
export interface ShiftTotal {
  /** Empty for the whole week. */
  shifts: Shift[];
  /** Of the lessons that can be in no other shift. */
  offered: number;
  toBeHired: number;
  /** What they ask of the professors, and what those who work then can give. No `most` if one has no limit. */
  professors: { needed: number; least: number; most: number | null };
  rooms: { needed: number; available: number };
}

export function lessonHoursOf(term: Term): LessonHours[] {
  const [teaching, calendar] = [new TeachingHours(term.week), new TermCalendar(term)];
  const held = groupBy(
    term.lessons.filter(({ active }) => active),
    ({ classId }) => classId,
  );
  return term.classes.flatMap((offering) => {
    const lessons = held.get(offering.id) ?? [];
    const share = calendar.shareOf(offering.weeks);
    const scale =
      (share * teaching.ofClass(offering, lessons)) / teaching.ofClass({ hours: null }, lessons);
    return teaching.loadsOf(offering, lessons, share).map(({ fixed, chosen, vacant }, at) => ({
      lesson: lessons[at],
      hours: teaching.ofLesson(lessons[at]) * scale,
      fixed: fixed.map((part) => part / HOUR),
      taught: sumOfHours([...fixed, ...chosen]) / HOUR,
      vacant: vacant / HOUR,
    }));
  });
}

/** The teaching hours that a week has in these shifts; in all of them, if none is given. */
export function hoursWithin(week: Week, shifts: readonly Shift[]): number {
  const outside = periodsOutside(week, shifts);
  return (
    week.days.length *
    sumOfHours(week.periods.filter((period) => !outside.includes(period)).map(hoursOf))
  );
}

/** The whole week first, and then each set of shifts to which some lesson is confined. */
export function shiftTotals(term: Term): ShiftTotal[] {
  const { week } = term;
  const all = SHIFTS.filter((shift) => week.periods.some((period) => shiftOf(period) === shift));
  const studying = shiftsOfSets(term.studentSets);
  const shiftsOf = ({ fixedStart, studentSetIds }: Lesson): Shift[] => {
    const period = week.periods.find(({ id }) => id === fixedStart?.period);
    if (period) return all.filter((shift) => shift === shiftOf(period));
    const limits = studentSetIds.map((id) => studying.get(id) ?? []);
    return all.filter((shift) => limits.every((own) => own.length === 0 || own.includes(shift)));
  };
  const lessons = lessonHoursOf(term).map((hours) => ({
    ...hours,
    shifts: shiftsOf(hours.lesson),
  }));
  const staff = term.professors
    .filter(({ active }) => active)
    .map((professor) => ({ shifts: professor.shifts, ...hourLimitsOf(professor, term.contracts) }));

  const totalOf = (shifts: Shift[]): ShiftTotal => {
    const isInside = (own: Shift[]): boolean =>
      shifts.length === 0 || (own.length > 0 && own.every((shift) => shifts.includes(shift)));
    const inside = lessons.filter((lesson) => isInside(lesson.shifts));
    const working = staff.filter(
      (own) =>
        shifts.length === 0 ||
        own.shifts.length === 0 ||
        own.shifts.some((shift) => shifts.includes(shift)),
    );
    const room = hoursWithin(week, shifts);
    return {
      shifts,
      offered: sumOfHours(inside.map(({ hours }) => hours)),
      toBeHired: sumOfHours(inside.map(({ vacant }) => vacant)),
      professors: {
        needed: sumOfHours(inside.map(({ taught }) => taught)),
        least: sumOfHours(working.map((own) => (isInside(own.shifts) ? (own.least ?? 0) : 0))),
        most: working.some(({ most }) => most === null)
          ? null
          : sumOfHours(working.map(({ most }) => Math.min(most ?? 0, room))),
      },
      rooms: {
        needed: sumOfHours(inside.map(({ lesson, hours }) => (lesson.needsRoom ? hours : 0))),
        available: term.rooms.length * room,
      },
    };
  };
  const confined = [
    ...groupBy(lessons, ({ shifts }) => shifts.map((shift) => SHIFTS.indexOf(shift)).join('')),
  ]
    .sort(([one], [other]) => one.length - other.length || one.localeCompare(other))
    .map(([, [{ shifts }]]) => shifts)
    .filter(({ length }) => length > 0 && length < all.length);
  return [[], ...confined].map(totalOf);
}
