import type { Violation } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { type Level, LEVELS } from '@/domain/professor';
import type { Timetable } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import { freshState } from '../model/fresh-state';
import { Instance } from '../model/instance';

/** How one professor fared. */
export interface Outcome {
  professorId: string;
  name: string;
  lessons: number;
  days: number;
  /** The level is null for a class that was fixed to them. */
  classes: { name: string; level: Level | null }[];
  violations: Violation[];
}

export function outcomesOf(
  problem: Problem,
  timetable: Timetable,
  violations: Violation[],
): Outcome[] {
  const instance = new Instance(problem);
  const state = freshState(instance, toAssignment(instance, timetable));
  const { dayCount } = instance;
  const byProfessor = groupBy(
    violations.flatMap((violation) => violation.professorIds.map((id) => ({ id, violation }))),
    ({ id }) => id,
  );
  return problem.professors.flatMap(({ id: professorId, name, active }, professor) => {
    const lessons = state.lessonsOf(professor);
    if (!active && lessons.length === 0) return [];
    const classes = [...groupBy(lessons, (lesson) => instance.lessons[lesson].classId)].map(
      ([classId, own]) => ({
        name: instance.names.classes.get(classId) ?? '',
        level: own.some((lesson) => state.professor[lesson] === professor)
          ? LEVELS[instance.levelOf(professor, own[0])]
          : null,
      }),
    );
    const days = state.busy
      .subarray(professor * dayCount, (professor + 1) * dayCount)
      .filter((mask) => mask !== 0).length;
    return {
      professorId,
      name,
      lessons: lessons.length,
      days,
      classes,
      violations: byProfessor.get(professorId)?.map(({ violation }) => violation) ?? [],
    };
  });
}
