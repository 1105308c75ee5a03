import type { Check, LessonPlacementCheck } from '../scoring/checks';
import { type Instance, lookUp, NONE } from '../model/instance';
import { lessonName, type Wording } from './wording';

/** The same check, but only while the solver has given the lesson to one of these professors. */
export function whenTaughtBy(professors: number[], check: LessonPlacementCheck): Check {
  const { family, lesson, asksRooms } = check;
  return {
    family: 'relation',
    lessons: [lesson],
    reads: [family, 'professor'],
    asksRooms,
    count: (state) =>
      professors.includes(state.professor[lesson]) &&
      (family === 'room' || state.start[lesson] !== NONE)
        ? check.count(state[family][lesson])
        : 0,
    explain: (state) => check.explain(state[family][lesson]),
  };
}

/** A check for each lesson; with `taughtBy`, for those that these professors teach, fixed or chosen. */
export function placementChecks(
  instance: Instance,
  lessons: number[],
  taughtBy: string[],
  checkOf: (lesson: number) => LessonPlacementCheck,
): Check[] {
  const professors = lookUp(instance.professorIndex, taughtBy);
  return lessons.flatMap((lesson) => {
    if (
      professors.length === 0 ||
      instance.fixedProfessors[lesson].some((professor) => professors.includes(professor))
    )
      return checkOf(lesson);
    return instance.lessons[lesson].needsProfessor ? whenTaughtBy(professors, checkOf(lesson)) : [];
  });
}

/** 1 unless the lesson is in one of these rooms. */
export function askedRooms(
  instance: Instance,
  lesson: number,
  rooms: number[],
  kind: string,
  more: Wording['values'] = {},
): LessonPlacementCheck {
  return {
    family: 'room',
    lesson,
    asksRooms: rooms,
    count: (room) => (rooms.includes(room) ? 0 : 1),
    explain: (room) => {
      const values = {
        ...more,
        lesson: lessonName(instance, lesson),
        where: room === NONE ? { key: 'changes.noRoom' } : instance.problem.rooms[room].name,
      };
      return { sentence: { key: `rules.${kind}.broken`, values }, lessons: [lesson] };
    },
  };
}
