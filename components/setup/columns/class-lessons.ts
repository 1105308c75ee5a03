import { randomId } from '@/components/app/random-id';
import { blankLesson } from '@/domain/blanks';
import { TermCalendar } from '@/domain/class-weeks';
import { requireDatesInTerm, requireSharesTaught } from '@/domain/fact-integrity';
import type { Class, Lesson } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { roundHours } from '@/domain/written/numbers';
import type { WorkingSetup } from '../table/working-setup';

const LESSON_BY_LESSON = ' | ';

export type LessonShape = Pick<Lesson, 'duration' | 'fixedStart'>;

/** The lessons that a class's row stands for: those held this term, or all of them if it is not offered. */
export function heldLessons({ id }: Pick<Class, 'id'>, setup: WorkingSetup): Lesson[] {
  const lessons = setup.lessonsOf(id);
  const held = lessons.filter(({ active }) => active);
  return held.length > 0 ? held : lessons;
}

export function weeklyHours(offering: Class, setup: WorkingSetup): number {
  return setup.hours.ofClass(offering, heldLessons(offering, setup));
}

/** One text if the lessons agree, and otherwise each one's. */
export function lessonsText(
  offering: Class,
  setup: WorkingSetup,
  textOf: (lesson: Lesson) => string,
): string {
  const texts = heldLessons(offering, setup).map(textOf);
  return new Set(texts).size > 1
    ? texts.map((text) => text || '–').join(LESSON_BY_LESSON)
    : (texts.at(0) ?? '');
}

/** A cell gives all of a class's lessons one value, so it must not be taken to give each its own. */
export function refuseLessonByLesson(text: string): void {
  if (text.includes(LESSON_BY_LESSON)) throw badInput('table.faults.lessonByLesson');
}

export function newLesson(classId: string, setup: WorkingSetup): Lesson {
  return { ...blankLesson(), id: randomId(), classId, needsRoom: setup.opened.rooms.length > 0 };
}

/** Stores a class, with `changes` made to each of its lessons. */
export function putClass(
  offering: Class,
  setup: WorkingSetup,
  changes: Partial<Lesson> = {},
): void {
  const lessons = setup.lessonsOf(offering.id).map((lesson) => ({ ...lesson, ...changes }));
  requireSharesTaught(offering, lessons);
  if (typeof offering.weeks !== 'string')
    requireDatesInTerm(
      offering,
      new TermCalendar({ ...setup.opened, classes: [...setup.all('classes'), offering] }),
    );
  setup.putClass(offering, lessons);
}

/**
 * Gives a class these lessons. They take the places of those that it has, so that rules and drafts
 * keep them, and its professors' shares keep their proportions.
 */
export function reshape(
  offering: Class,
  hours: number | null,
  shapes: LessonShape[],
  setup: WorkingSetup,
): void {
  const held = heldLessons(offering, setup);
  const model = held.at(0) ?? newLesson(offering.id, setup);
  const shaped = shapes.map((shape, at) => ({
    ...(held.at(at) ?? { ...model, id: randomId() }),
    ...shape,
  }));
  const lessons = [
    ...shaped,
    ...setup.lessonsOf(offering.id).filter((lesson) => !held.includes(lesson)),
  ];
  const scale = setup.hours.ofClass({ hours }, shaped) / (weeklyHours(offering, setup) || 1);
  const shares = offering.shares.map((share) => ({
    ...share,
    hours: roundHours(share.hours * scale),
  }));
  requireSharesTaught({ ...offering, shares }, lessons);
  setup.putClass({ ...offering, hours, shares }, lessons);
}
