import type { Class, Lesson } from '@/domain/problem';
import { openSharesOf } from '@/domain/teaching-hours';

/**
 * The solver chooses one professor for each lesson. So for each further open share of a class, each
 * of its lessons gets a companion: a lesson with the same id and time, and no students or room.
 */
export interface Companion {
  lesson: Lesson;
  /** The position of the lesson that it goes with. */
  lead: number;
  /** Which of the open shares it is, from 1. */
  share: number;
}

export function companionsOf(lessons: Lesson[], classes: Map<string, Class>): Companion[] {
  return lessons.flatMap((own, lead) => {
    const offering = classes.get(own.classId);
    if (!own.needsProfessor || !offering || offering.shares.length < 2) return [];
    const lesson = { ...own, studentSetIds: [], fixedProfessorIds: [], needsRoom: false, size: 0 };
    return Array.from({ length: openSharesOf(offering) - 1 }, (_, earlier) => ({
      lesson,
      lead,
      share: earlier + 1,
    }));
  });
}
