import type { RepairPlan } from '@/domain/editing';
import { type Assignment, copyAssignment } from '../assignment';
import { costScaleOf } from '../methods/cost-scale';
import type { Desk } from './desk';
import { FewestChanges } from './fewest-changes';
import { searchNearby } from './search-nearby';

/** So much dearer than any soft rule that the search changes a lesson only when it must. */
const STRAYING_FACTOR = 4;

/** Takes back every change that the timetable is as feasible without. */
function withoutNeedlessChanges(desk: Desk, found: Assignment): Assignment {
  const { engine, original, instance } = desk;
  engine.load(found);
  const { feasible, essential } = engine.score();
  const lessons = [...instance.lessons.keys()].map((lesson) => [lesson]);
  for (const group of [...instance.lessonsOfClass, ...lessons].filter((members) =>
    members.some((lesson) => desk.isChanged(lesson)),
  )) {
    for (const lesson of group) {
      engine.setStart(lesson, original.start[lesson]);
      engine.setProfessor(lesson, original.professor[lesson]);
      engine.setRoom(lesson, original.room[lesson]);
    }
    const score = engine.score();
    if (feasible && score.feasible && score.essential <= essential) engine.commit();
    else engine.undo();
  }
  const result = copyAssignment(engine.state);
  engine.load(original);
  return result;
}

/** Gets back to a feasible timetable, changing as few lessons as it can. Pins hold. */
export function repair(desk: Desk): RepairPlan {
  const exact = new FewestChanges(desk);
  const found =
    exact.find() ??
    withoutNeedlessChanges(
      desk,
      searchNearby(desk, desk.timetable, STRAYING_FACTOR * costScaleOf(desk.model).dearest),
    );
  const plan = desk.planFor(found);
  const changed = [...desk.instance.lessons.keys()].filter((lesson) =>
    desk.isChanged(lesson, found),
  );
  return { ...plan, isFewest: plan.score.feasible && changed.length <= exact.lowerBound };
}
