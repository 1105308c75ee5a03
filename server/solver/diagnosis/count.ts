import type { Reason } from '@/domain/diagnosis';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { ESSENTIAL, type Model } from '../scoring/compile';
import { describeClauses, distinct, type Premises } from './clauses';
import { deadEnds } from './counting/dead-ends';
import { fullPools, fullRooms } from './counting/full-rooms';
import { fullWeeks } from './counting/full-weeks';
import type { Obstacle } from './counting/obstacle';
import { Options } from './counting/options';
import { settledBreaches, tiedClashes } from './counting/settled';
import { spreading } from './counting/spreading';
import { staffing } from './counting/staffing';

const MOST_REASONS = 12;

/** A stage speaks only if those before it found nothing, since it would repeat them less plainly. */
const STAGES = [
  [deadEnds],
  [settledBreaches, tiedClashes],
  [fullWeeks, staffing, spreading, fullPools, fullRooms],
];

export function premisesOf({ instance, rules }: Model, from: Timetable): Premises {
  const placements = from.placements.filter(({ lessonId }) => instance.lessonIndex.has(lessonId));
  const essential = rules.filter(({ tier }) => tier === ESSENTIAL);
  return { model: { instance, rules: essential }, from: { placements } };
}

/** Each one proves that no timetable exists. Finding none proves nothing. */
export function findObstacles({ model, from }: Premises, most = MOST_REASONS): Obstacle[] {
  const options = new Options(premisesOf(model, from));
  const found: Obstacle[] = [];
  for (const stage of STAGES) {
    for (const check of stage)
      for (const { sentence, causes } of check(options))
        if (found.push({ sentence, causes: distinct(causes) }) === most) return found;
    if (found.length > 0) break;
  }
  return found;
}

export function reasonOf(premises: Premises, { sentence, causes }: Obstacle): Reason {
  return { sentence, requirements: describeClauses(premises, causes) };
}

/** What counting shows to be impossible in a term, with the pins of `from`. */
export function countReasons(model: Model, from: Timetable = EMPTY_TIMETABLE): Reason[] {
  const premises = premisesOf(model, from);
  return findObstacles(premises).map((found) => reasonOf(premises, found));
}
