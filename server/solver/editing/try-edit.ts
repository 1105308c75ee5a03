import type { Plan } from '@/domain/editing';
import { checkTimetable } from '@/domain/integrity';
import type { Placement } from '@/domain/timetable';
import { toAssignment } from '../assignment';
import type { Desk } from './desk';

/** What an edit would cost, bring and end. */
export function tryEdit(desk: Desk, edited: Placement[]): Plan {
  checkTimetable(desk.problem, { placements: edited });
  const replacements = new Map(edited.map((placement) => [placement.lessonId, placement]));
  const placements = desk.timetable.placements.map((placement) => ({
    ...placement,
    ...replacements.get(placement.lessonId),
  }));
  return desk.planFor(toAssignment(desk.instance, { placements }));
}
