import { shiftOf } from '@/domain/clock';
import { byId, groupBy } from '@/domain/names';
import type { Class, Lesson, Problem, Room } from '@/domain/problem';
import { shiftsOfSets } from '@/domain/student-sets';
import { TeachingHours } from '@/domain/teaching-hours';
import { type Shift, SHIFTS } from '@/domain/week';

export interface FormSubject {
  id: string;
  name: string;
  code: string;
  /** Whether this term has a class of it that needs a professor. */
  offered: boolean;
  /** The different weekly hours of those classes; failing those, of its others. None if it is not held. */
  hours: number[];
  /** When those classes may meet. */
  shifts: Shift[];
  /** Whether a wish for the laboratory could change anything. */
  asksLab: boolean;
}

interface Held {
  offering: Class;
  lessons: Lesson[];
}

/** Finds the shifts that any of some lessons may be in. */
function shiftFinder({ week, studentSets }: Problem): (lessons: Lesson[]) => Shift[] {
  const periods = byId(week.periods);
  const ofSets = shiftsOfSets(studentSets);
  const ofWeek = SHIFTS.filter((shift) => week.periods.some((period) => shiftOf(period) === shift));
  const mayBeIn = ({ fixedStart, studentSetIds }: Lesson, shift: Shift): boolean => {
    const period = periods.get(fixedStart?.period ?? '');
    if (period) return shiftOf(period) === shift;
    return studentSetIds
      .map((id) => ofSets.get(id) ?? [])
      .every((own) => own.length === 0 || own.includes(shift));
  };
  return (lessons) => ofWeek.filter((shift) => lessons.some((lesson) => mayBeIn(lesson, shift)));
}

/** Not where the class has its room or the laboratory anyway, nor where it would fit in none. */
function labIsOpen({ offering }: Held, rooms: Room[]): boolean {
  if (offering.needsLab || offering.fixedRoomId !== null) return false;
  return (
    rooms.length === 0 ||
    rooms.some(
      ({ laboratory, capacity }) => laboratory && (capacity ?? Infinity) >= (offering.seats ?? 0),
    )
  );
}

/** This term's subjects first, each group in alphabetical order. */
export function formSubjects(problem: Problem, locale: string): FormSubject[] {
  const lessonsOf = groupBy(
    problem.lessons.filter(({ active }) => active),
    ({ classId }) => classId,
  );
  const heldOf = groupBy(
    problem.classes.flatMap((offering): Held[] => {
      const lessons = lessonsOf.get(offering.id);
      return lessons ? [{ offering, lessons }] : [];
    }),
    ({ offering }) => offering.subjectId,
  );
  const shiftsOf = shiftFinder(problem);
  const teaching = new TeachingHours(problem.week);
  // A term may count laboratories by a rule, beside rooms that are not marked as any.
  const countsLabs = problem.rules.some(({ kind, enabled }) => enabled && kind === 'lab-capacity');
  return problem.subjects
    .map(({ id, name, code }): FormSubject => {
      const held = heldOf.get(id) ?? [];
      const open = held.filter(({ lessons }) =>
        lessons.some(({ needsProfessor }) => needsProfessor),
      );
      const shown = open.length > 0 ? open : held;
      const hours = shown.map(({ offering, lessons }) => teaching.ofClass(offering, lessons));
      return {
        id,
        name,
        code,
        offered: open.length > 0,
        hours: [...new Set(hours)].sort((first, second) => first - second),
        shifts: shiftsOf(shown.flatMap(({ lessons }) => lessons)),
        asksLab: held.some((one) => labIsOpen(one, countsLabs ? [] : problem.rooms)),
      };
    })
    .sort(
      (first, second) =>
        Number(second.offered) - Number(first.offered) ||
        first.name.localeCompare(second.name, locale),
    );
}
