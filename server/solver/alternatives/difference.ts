import type { Difference } from '@/domain/alternatives';
import type { Assignment } from '../model/assignment';
import type { Instance } from '../model/instance';

/** Lessons of a class that only trade places, and professors who only trade shares, are no difference. */
export function differenceBetween(
  instance: Instance,
  one: Assignment,
  other: Assignment,
): Difference {
  const classes = instance.lessonsOfClass
    .filter(([first]) => first < instance.ownLessonCount)
    .map((own) => own.flatMap((lesson) => [lesson, ...(instance.companions.get(lesson) ?? [])]));
  const differing = (aspect: 'professor' | 'start'): number =>
    classes.filter((lessons) => {
      const valuesIn = (assignment: Assignment): string =>
        String(lessons.map((lesson) => assignment[aspect][lesson]).sort());
      return valuesIn(one) !== valuesIn(other);
    }).length;
  return {
    classes: classes.length,
    reassigned: differing('professor'),
    retimed: differing('start'),
  };
}
