import { type LessonHours, lessonHoursOf } from '@/domain/shift-totals';
import { leavesOf } from '@/domain/student-sets';
import type { WorkingSetup } from '../table/working-setup';

function lessonHours(setup: WorkingSetup): LessonHours[] {
  return lessonHoursOf(setup.opened);
}

function add(sums: Map<string, number>, id: string, hours: number): void {
  sums.set(id, (sums.get(id) ?? 0) + hours);
}

/** The hours of the classes that name each professor. */
export function fixedHours(setup: WorkingSetup): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { lesson, fixed } of setup.once(lessonHours))
    lesson.fixedProfessorIds.forEach((id, at) => add(sums, id, fixed[at]));
  return sums;
}

/** The hours of each student set's busiest students. */
export function studiedHours(setup: WorkingSetup): Map<string, number> {
  const leaves = leavesOf(setup.opened.studentSets);
  const sums = new Map<string, number>();
  for (const { lesson, hours } of setup.once(lessonHours))
    for (const leaf of new Set(lesson.studentSetIds.flatMap((id) => leaves.get(id) ?? [])))
      add(sums, leaf, hours);
  return new Map(
    [...leaves].map(([id, own]) => [id, Math.max(...own.map((leaf) => sums.get(leaf) ?? 0))]),
  );
}
