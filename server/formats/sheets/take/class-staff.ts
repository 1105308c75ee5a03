// From the people in a class's rows to its professors and their shares.
import { LIMITS } from '@/domain/limits';
import type { Class, Lesson } from '@/domain/problem';
import { roundHours, sumOfHours } from '@/domain/written/numbers';
import { staffingOf, type StaffPart } from '@/domain/written/staffing';
import { withMembers } from './class-book';
import type { ClassRow, Person } from './class-rows';
import { personKey } from './sessions';
import type { WeeklyHours } from './weekly-hours';

/** Everyone whom a class's rows name, once. One cell may ask for several who have no name yet. */
export function peopleOf(rows: ClassRow[]): Person[] | undefined {
  if (rows.every(({ people }) => !people)) return undefined;
  const all = new Map<string, Person>();
  for (const { people = [] } of rows)
    people.forEach((person, position) => {
      const key =
        person.id ??
        `${person.who} ${people.slice(0, position).filter(({ who }) => who === person.who).length}`;
      if (!all.has(key)) all.set(key, person);
    });
  return [...all.values()];
}

export const namedIn = (people: Person[] | undefined): string[] =>
  people?.flatMap(({ id }) => id ?? []) ?? [];

export function areSamePeople(some: Person[], others: Person[]): boolean {
  return String(some.map(personKey).sort()) === String(others.map(personKey).sort());
}

function partsOf(people: Person[], classHours: number, weekly: WeeklyHours): StaffPart[] {
  const present = people.filter(({ who }) => who !== 'nobody');
  const figures = present.map(({ hours, percent }) => {
    if (percent !== undefined) return (classHours * Math.min(100, percent)) / 100;
    if (hours === undefined) return null;
    return weekly.areSharesOfTerm ? Math.min(classHours, weekly.ofShare(hours)) : hours;
  });
  // A term's hours seldom divide into weeks exactly, so their proportions are what is kept.
  const isProportion =
    !figures.includes(null) &&
    (weekly.areSharesOfTerm || present.some(({ percent }) => percent !== undefined));
  const sum = sumOfHours(figures.map((hours) => hours ?? 0));
  const scale = isProportion && sum < classHours ? classHours / sum : 1;
  return present.map(({ id, who }, position): StaffPart => {
    const figure = figures[position];
    const isLast = position === present.length - 1;
    const hours =
      figure === null || (isProportion && (sum === 0 || (isLast && sum <= classHours)))
        ? null
        : roundHours(figure * scale);
    return id
      ? { who: 'named', professorId: id, hours }
      : { who: who === 'hired' ? 'hired' : 'chosen', hours };
  });
}

/** Whether the solver could choose them all, and so whether they can be only a first draft. */
export function canBeChosen(people: Person[]): boolean {
  return (
    people.filter(({ who }) => who === 'named' || who === 'chosen').length <= LIMITS.openShares
  );
}

/** Gives a class's lessons these people: as its own, or as open shares that a draft fills with them. */
export function staff(
  offering: Class,
  lessons: Lesson[],
  people: Person[],
  hours: number,
  weekly: WeeklyHours,
  isFixed: boolean,
): void {
  const parts = partsOf(people, hours, weekly).map((part): StaffPart =>
    isFixed || part.who !== 'named' ? part : { who: 'chosen', hours: part.hours },
  );
  const { shares, toBeHired, fixedProfessorIds, needsProfessor } = staffingOf(parts, hours);
  const [first] = lessons;
  const isSame =
    withMembers(first.fixedProfessorIds, fixedProfessorIds) === first.fixedProfessorIds &&
    first.needsProfessor === needsProfessor;
  // Names alone say nothing of shares, so those that the term has for the same people stay.
  if (!(
    isSame &&
    shares.length === 0 &&
    toBeHired === offering.toBeHired &&
    offering.shares.every(({ professorId }) => professorId)
  ))
    Object.assign(offering, { shares, toBeHired });
  for (const lesson of lessons)
    Object.assign(lesson, {
      fixedProfessorIds: withMembers(lesson.fixedProfessorIds, fixedProfessorIds),
      needsProfessor,
    });
}
