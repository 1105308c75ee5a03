import type { Owners, Perspective, Sheets } from '../sheet';
import type { LessonView } from '../timetable-view';

/** A line of the board: someone's lessons, or those that are a vacancy's or nobody's. */
export interface Row {
  kind: 'owner' | 'vacancy' | 'nobody';
  of: Owners;
  /** Empty but for an owner. */
  id: string;
  /** Placed or not. */
  lessons: LessonView[];
  holds: (lesson: LessonView) => boolean;
}

/** The department as a whole is shown by the first kind of owner that it has. */
export function ownersFor(sheets: Sheets, of: Perspective): Owners {
  return of === 'department'
    ? (sheets.perspectives.find((other) => other !== 'department') ?? 'studentSets')
    : of;
}

export function ownerIdsOf(lesson: LessonView, of: Owners): string[] {
  if (of === 'rooms') return lesson.roomId === null ? [] : [lesson.roomId];
  return of === 'professors' ? lesson.professorIds : lesson.studentSetIds;
}

/** A set that mostly meets in parts, as a school's year does, gives way to its subsets. */
function setsToShow(sheets: Sheets, id: string): string[] {
  const subsetIds = sheets.studentSets.get(id)?.subsetIds ?? [];
  if (subsetIds.length === 0) return [id];
  const lessons = sheets.lessonsOf({ of: 'studentSets', id });
  const together = lessons.filter(({ studentSetIds }) => studentSetIds.includes(id));
  return 2 * together.length >= lessons.length
    ? [id]
    : subsetIds.flatMap((subset) => setsToShow(sheets, subset));
}

/** Every lesson is in at least one of the rows, unless `onlyId` narrows them to one owner's. */
export function rowsOf(sheets: Sheets, of: Owners, onlyId?: string): Row[] {
  const members = onlyId === undefined ? sheets.membersOf(of).map(({ id }) => id) : [onlyId];
  const ids = of === 'studentSets' ? members.flatMap((id) => setsToShow(sheets, id)) : members;
  const owners = [...new Set(ids)].map((id): Row => ({
    kind: 'owner',
    of,
    id,
    lessons: sheets.lessonsOf({ of, id }),
    holds: sheets.belongsTo({ of, id }),
  }));
  if (onlyId !== undefined) return owners;
  const isVacant: Row['holds'] = ({ toBeHired }) => of === 'professors' && toBeHired;
  const isNobodys: Row['holds'] = (lesson) =>
    ownerIdsOf(lesson, of).length === 0 && !isVacant(lesson);
  const rest = (kind: Row['kind'], holds: Row['holds']): Row[] => {
    const lessons = sheets.view.lessons.filter(holds);
    return lessons.length > 0 ? [{ kind, of, id: '', lessons, holds }] : [];
  };
  return [...owners, ...rest('vacancy', isVacant), ...rest('nobody', isNobodys)];
}

export function programmesOf({ view }: Sheets): string[] {
  return [...new Set(view.studentSets.map(({ programme }) => programme).filter(Boolean))];
}

/** Whether any of a programme's students attend a lesson. */
export function programmeTest(sheets: Sheets, programme: string): (lesson: LessonView) => boolean {
  const lessonIds = new Set(
    sheets.view.studentSets
      .filter((set) => set.programme === programme)
      .flatMap(({ id }) => sheets.lessonsOf({ of: 'studentSets', id }))
      .map(({ id }) => id),
  );
  return ({ id }) => lessonIds.has(id);
}
