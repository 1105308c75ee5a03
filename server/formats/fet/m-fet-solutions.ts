import { z } from 'zod';
import { checkTimetable } from '@/domain/integrity';
import { parseShape } from '@/domain/parse-shape';
import type { Problem } from '@/domain/problem';
import { badInput, refusingAt } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Placement, Timetable } from '@/domain/timetable';
import { slotsOf } from '@/domain/week';
import { toAssignment } from '@/server/solver/model/assignment';
import { professorsOf } from '@/server/solver/model/fresh-state';
import { Instance, NONE } from '@/server/solver/model/instance';

const solutionSchema = z.object({ teachers: z.array(z.int()), times: z.array(z.int()) });
const fileSchema = z.object({ solutions: z.array(solutionSchema).min(1) });

function entryAt<Item>(items: Item[], index: number, path: string, key: string): Item | null {
  if (index === NONE) return null;
  if (index >= 0 && index < items.length) return items[index];
  throw badInput('place.path', { path, cause: { key, values: { index, last: items.length - 1 } } });
}

function readSolution(problem: Problem, solution: z.infer<typeof solutionSchema>): Timetable {
  const lessons = problem.lessons.filter(({ active }) => active);
  for (const [list, entries] of Object.entries(solution)) {
    if (entries.length !== lessons.length)
      throw badInput('mfet.wrongLength', { list, found: entries.length, expected: lessons.length });
  }
  const slots = slotsOf(problem.week);
  const placements = lessons.map(({ id, needsProfessor }, position): Placement => {
    const professor = entryAt(
      problem.professors,
      solution.teachers[position],
      `teachers[${position}]`,
      'mfet.unknownProfessorNumber',
    );
    return {
      lessonId: id,
      start: entryAt(
        slots,
        solution.times[position],
        `times[${position}]`,
        'mfet.unknownSlotNumber',
      ),
      professorId: needsProfessor && professor ? professor.id : null,
      roomId: null,
      lab: false,
      pinned: [],
    };
  });
  checkTimetable(problem, { placements });
  return { placements };
}

export function readMfetSolutions(problem: Problem, json: unknown): Timetable[] {
  return parseShape(fileSchema, json).solutions.map((solution, position) =>
    refusingAt({ key: 'place.solution', values: { number: position + 1 } }, () =>
      readSolution(problem, solution),
    ),
  );
}

export function writeMfetSolutions(
  problem: Problem,
  timetable: Timetable,
  losses: Sentence[],
): string {
  const instance = new Instance(problem);
  const assignment = toAssignment(instance, timetable);
  const { start, professor } = assignment;
  const own = (values: Int32Array): number[] => [...values.subarray(0, instance.ownLessonCount)];
  const teachers = own(professor).map((chosen, lesson) =>
    chosen === NONE ? (instance.fixedProfessors[lesson].at(0) ?? NONE) : chosen,
  );
  const { placements } = timetable;
  if (placements.some(({ roomId }) => roomId !== null)) losses.push({ key: 'losses.rooms' });
  const isShared = (_: number, lesson: number): boolean =>
    instance.companions.has(lesson) || professorsOf(instance, assignment, lesson).length > 1;
  if (teachers.some(isShared)) losses.push({ key: 'losses.coProfessors' });
  if (placements.some(({ pinned }) => pinned.length > 0)) losses.push({ key: 'losses.pins' });
  if (placements.some(({ lab }) => lab)) losses.push({ key: 'losses.labLessons' });
  return `${JSON.stringify({ solutions: [{ teachers, times: own(start) }] }, null, 2)}\n`;
}
