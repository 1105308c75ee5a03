import type { Pin, Placement, Timetable } from '@/domain/timetable';
import { type Instance, LAB_FOR_ALL, NONE } from './instance';
import { type LabChoices, LabUse } from './lab-use';

/** A timetable in numbers: what the solver decides, and nothing that follows from it. */
export interface Assignment extends LabChoices {
  start: Int32Array;
  room: Int32Array;
}

export function emptyAssignment(instance: Instance): Assignment {
  const undecided = (): Int32Array => new Int32Array(instance.lessons.length).fill(NONE);
  return {
    start: undecided(),
    professor: undecided(),
    room: undecided(),
    labChoice: new Int32Array(instance.lessonsOfClass.length),
  };
}

export function copyAssignment({ start, professor, room, labChoice }: Assignment): Assignment {
  return {
    start: start.slice(),
    professor: professor.slice(),
    room: room.slice(),
    labChoice: labChoice.slice(),
  };
}

/** What the problem no longer has, or no longer has place for, is read as undecided. */
export function toAssignment(instance: Instance, timetable: Timetable): Assignment {
  const assignment = emptyAssignment(instance);
  const labUse = new LabUse(instance);
  for (const placement of timetable.placements) {
    const { lessonId, start, professorId, roomId, lab } = placement;
    const lesson = instance.lessonIndex.get(lessonId);
    if (lesson === undefined) continue;
    const slot = start ? instance.slotNumber(start) : NONE;
    if (slot !== NONE && instance.fits(lesson, slot)) assignment.start[lesson] = slot;
    const chosen = (id: string | null | undefined): number => {
      const professor = instance.professorIndex.get(id ?? '') ?? NONE;
      return instance.fixedProfessors[lesson].includes(professor) ? NONE : professor;
    };
    if (instance.lessons[lesson].needsProfessor) assignment.professor[lesson] = chosen(professorId);
    instance.companions.get(lesson)?.forEach((companion, share) => {
      assignment.start[companion] = assignment.start[lesson];
      assignment.professor[companion] = chosen(placement.coProfessorIds?.[share]);
    });
    assignment.room[lesson] = instance.roomIndex.get(roomId ?? '') ?? NONE;
    // A lesson that is in the laboratory anyway says nothing about which one was chosen.
    if (lab && labUse.needOf(assignment, lesson) !== LAB_FOR_ALL) {
      const classIndex = instance.classOf[lesson];
      assignment.labChoice[classIndex] = instance.lessonsOfClass[classIndex].indexOf(lesson);
    }
  }
  return assignment;
}

export function pinsOf(instance: Instance, timetable: Timetable): Pin[][] {
  const pins = new Map(timetable.placements.map(({ lessonId, pinned }) => [lessonId, pinned]));
  return instance.lessons.map(({ id }) => pins.get(id) ?? []);
}

export function placementOf(
  instance: Instance,
  labUse: LabUse,
  assignment: Assignment,
  lesson: number,
  pinned: Pin[],
): Placement {
  const { professors, rooms } = instance.problem;
  const start = assignment.start[lesson];
  const room = assignment.room[lesson];
  const chosenFor = (one: number): string | null =>
    assignment.professor[one] === NONE ? null : professors[assignment.professor[one]].id;
  const companions = instance.companions.get(lesson);
  return {
    lessonId: instance.lessons[lesson].id,
    start: start === NONE ? null : instance.slots[start],
    professorId: chosenFor(lesson),
    ...(companions && { coProfessorIds: companions.map(chosenFor) }),
    roomId: room === NONE ? null : rooms[room].id,
    lab: labUse.usesLab(assignment, lesson),
    pinned,
  };
}

export function toTimetable(
  instance: Instance,
  assignment: Assignment,
  pins: Pin[][] = [],
): Timetable {
  const labUse = new LabUse(instance);
  return {
    placements: Array.from({ length: instance.ownLessonCount }, (_, lesson) =>
      placementOf(instance, labUse, assignment, lesson, pins.at(lesson) ?? []),
    ),
  };
}

/** The timetable as it stands in this problem, which may have changed since it was made. */
export function fitTimetable(instance: Instance, timetable: Timetable): Timetable {
  return toTimetable(instance, toAssignment(instance, timetable), pinsOf(instance, timetable));
}
