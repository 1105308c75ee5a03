import { LEVELS } from '@/domain/professor';
import type { Assignment } from './assignment';
import type { ExplainedState } from '../scoring/checks';
import { hourLoadsOf } from './hour-loads';
import { type Instance, NONE } from './instance';
import { LabUse } from './lab-use';

export function professorsOf(
  instance: Instance,
  { professor }: Assignment,
  lesson: number,
): number[] {
  return [
    ...instance.fixedProfessors[lesson],
    ...(professor[lesson] === NONE ? [] : [professor[lesson]]),
  ];
}

function idlePeriods(
  instance: Instance,
  { start }: Assignment,
  lessonsByOwner: number[][],
): Int32Array {
  const { spanCount, dayCount, dayOf, periodOf } = instance;
  const idle = new Int32Array(spanCount > 1 ? lessonsByOwner.length * dayCount * spanCount : 0);
  if (spanCount === 1) return idle;
  lessonsByOwner.forEach((lessons, owner) => {
    const spansAt = new Map<number, number>();
    for (const lesson of lessons)
      for (const slot of instance.slotsFrom(lesson, start[lesson]))
        spansAt.set(slot, (spansAt.get(slot) ?? 0) | instance.spansOf[lesson]);
    for (const [slot, spans] of spansAt)
      for (let span = 0; span < spanCount; span++)
        if ((spans & (1 << span)) === 0)
          idle[(owner * dayCount + dayOf[slot]) * spanCount + span] |= 1 << periodOf[slot];
  });
  return idle;
}

/** Works a state out from nothing, sharing no bookkeeping with the incremental engine. */
export function freshState(instance: Instance, assignment: Assignment): ExplainedState {
  const professorCount = instance.problem.professors.length;
  const busy = new Int32Array(instance.owners.length * instance.dayCount);
  const loadByLevel = new Int32Array(professorCount * LEVELS.length);
  const { chosen, standing } = hourLoadsOf(instance);
  const hours = standing.slice();
  const lessonsByOwner = instance.owners.map((): number[] => []);

  for (const lesson of instance.lessons.keys()) {
    const professor = assignment.professor[lesson];
    const room = assignment.room[lesson];
    if (professor !== NONE) {
      loadByLevel[professor * LEVELS.length + instance.levelOf(professor, lesson)]++;
      hours[professor] += chosen[lesson];
    }
    const owners = [
      ...professorsOf(instance, assignment, lesson),
      ...instance.leavesOfLesson[lesson],
    ];
    if (room !== NONE) owners.push(instance.firstRoomOwner + room);
    for (const owner of owners) {
      lessonsByOwner[owner].push(lesson);
      for (const slot of instance.slotsFrom(lesson, assignment.start[lesson])) {
        busy[owner * instance.dayCount + instance.dayOf[slot]] |= 1 << instance.periodOf[slot];
      }
    }
  }
  const load = Int32Array.from(
    lessonsByOwner.slice(0, professorCount),
    (lessons) => lessons.length,
  );
  const labUse = new LabUse(instance);
  const inLab = Int32Array.from(instance.lessons, (_, lesson) =>
    Number(labUse.usesLab(assignment, lesson)),
  );
  return {
    ...assignment,
    inLab,
    busy,
    idle: idlePeriods(instance, assignment, lessonsByOwner),
    load,
    loadByLevel,
    hours,
    subjects: load.map(
      (_, professor) =>
        new Set(lessonsByOwner[professor].map((lesson) => instance.subjectOf[lesson])).size,
    ),
    lessonsOf: (owner) => lessonsByOwner[owner],
  };
}
