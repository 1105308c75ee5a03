import type { Plan } from '@/domain/editing';
import { checkTimetable } from '@/domain/integrity';
import type { Placement } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import type { DraftScorer } from './draft-scorer';

/** What an edit would cost, bring and end. */
export function tryEdit(scorer: DraftScorer, edited: Placement[]): Plan {
  checkTimetable(scorer.problem, { placements: edited });
  const replacements = new Map(edited.map((placement) => [placement.lessonId, placement]));
  const placements = scorer.timetable.placements.map((placement) => ({
    ...placement,
    ...replacements.get(placement.lessonId),
  }));
  return scorer.planFor(toAssignment(scorer.instance, { placements }));
}
