import { LEVELS } from '@/domain/professor';
import type { Assignment } from './assignment';
import type { ExplainedState } from './checks';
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

/** Works a state out from nothing, sharing no bookkeeping with the incremental engine. */
export function freshState(instance: Instance, assignment: Assignment): ExplainedState {
  const professorCount = instance.problem.professors.length;
  const busy = new Int32Array(instance.owners.length * instance.dayCount);
  const loadByLevel = new Int32Array(professorCount * LEVELS.length);
  const lessonsByOwner = instance.owners.map((): number[] => []);

  for (const lesson of instance.lessons.keys()) {
    const professor = assignment.professor[lesson];
    const room = assignment.room[lesson];
    if (professor !== NONE)
      loadByLevel[professor * LEVELS.length + instance.levelOf(professor, lesson)]++;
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
    load,
    loadByLevel,
    lessonsOf: (owner) => lessonsByOwner[owner],
  };
}
