import type { Sheets } from '@/domain/sheet';
import { chosenIn, type Placement } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import type { Draft } from './use-edits';

export function placementsOf({ timetable }: Draft, lessonIds: string[]): Placement[] {
  const wanted = new Set(lessonIds);
  return timetable.placements.filter(({ lessonId }) => wanted.has(lessonId));
}

/** The lessons that these placements name, as they would be with them. */
export function lessonsAfter(
  draft: Draft,
  lessons: Sheets['lessons'],
  placements: Placement[],
): LessonView[] {
  const ids = placements.map(({ lessonId }) => lessonId);
  const chosen = new Map(placementsOf(draft, ids).map((now) => [now.lessonId, chosenIn(now)]));
  return placements.flatMap((placement) => {
    const { lessonId, start, roomId, lab } = placement;
    const lesson = lessons.get(lessonId);
    if (!lesson) return [];
    const fixed = lesson.professorIds.filter((id) => !chosen.get(lessonId)?.includes(id));
    return { ...lesson, start, roomId, lab, professorIds: [...fixed, ...chosenIn(placement)] };
  });
}
