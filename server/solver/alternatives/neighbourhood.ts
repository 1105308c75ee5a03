import { PINS, type Timetable } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import { freshState, professorsOf } from '../model/fresh-state';
import type { Instance } from '../model/instance';
import type { Random } from '../search/random';

/** So many lessons can be searched well in a fraction of a second. */
export const OPEN_LESSONS = 64;

/** The timetable with everything pinned, but for some classes that share professors or students. */
export function pinnedButSome(instance: Instance, timetable: Timetable, random: Random): Timetable {
  const { ownLessonCount, lessonsOfClass, classOf, leadOf } = instance;
  if (ownLessonCount <= OPEN_LESSONS) return timetable;
  const assignment = toAssignment(instance, timetable);
  const state = freshState(instance, assignment);
  const open = new Set<number>();
  const take = (lesson: number): void => {
    if (open.size < OPEN_LESSONS)
      for (const sibling of lessonsOfClass[classOf[leadOf[lesson]]]) open.add(sibling);
  };
  while (open.size < OPEN_LESSONS) {
    take(random.below(ownLessonCount));
    // A set's iterator goes on to what is added meanwhile, so this spreads breadth first.
    for (const lesson of open)
      for (const owner of [
        ...professorsOf(instance, assignment, lesson),
        ...instance.leavesOfLesson[lesson],
      ])
        state.lessonsOf(owner).forEach(take);
  }
  const ids = new Set([...open].map((lesson) => instance.lessons[lesson].id));
  return {
    placements: timetable.placements.map((placement) =>
      ids.has(placement.lessonId) ? placement : { ...placement, pinned: [...PINS] },
    ),
  };
}
