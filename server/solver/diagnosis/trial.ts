import type { Pin, Placement, Timetable } from '@/domain/timetable';
import { Search, type Solution } from '../search/search';
import type { Budget } from './budget';
import { type Premises, withPins } from './clauses';
import { findObstacles } from './count';
import type { Obstacle } from './counting/obstacle';

const MOVES_A_LESSON = 2500;

/** Once feasible, a trial goes on for this share of its moves, to break the softened rules less. */
const POLISH = 0.3;

/** What a look at a term's counts costs, in moves for each lesson. */
const MOVES_A_COUNT = 20;

export function countWithin(premises: Premises, budget: Budget, most?: number): Obstacle[] {
  budget.spend(MOVES_A_COUNT * premises.model.instance.lessons.length);
  return findObstacles(premises, most);
}

export function isRefutedByCounting(premises: Premises, budget: Budget): boolean {
  return countWithin(premises, budget, 1).length > 0;
}

/** The places of `near`, with the pins of `from` and none of its own. */
function startingPoint(from: Timetable, near: Timetable): Timetable {
  const places = new Map(withPins(near, []).placements.map((place) => [place.lessonId, place]));
  for (const given of from.placements) {
    const place = places.get(given.lessonId) ?? given;
    const sourceOf = (pin: Pin): Placement => (given.pinned.includes(pin) ? given : place);
    places.set(given.lessonId, {
      ...place,
      start: sourceOf('start').start,
      professorId: sourceOf('professor').professorId,
      roomId: sourceOf('room').roomId,
      pinned: given.pinned,
    });
  }
  return { placements: [...places.values()] };
}

/** A short search for a feasible timetable. `patience` scales its length. */
export function runTrial(
  { model, from }: Premises,
  near: Timetable,
  budget: Budget,
  patience = 1,
): Solution {
  const search = new Search(model, { from: startingPoint(from, near), seed: 1 });
  const usual = MOVES_A_LESSON * model.instance.lessons.length * patience;
  let last = usual;
  let counted = 0;
  let wasFeasible = false;
  search.run(() => {
    const { moves } = search.meter;
    const { feasible, important } = search.score();
    budget.spend(moves - counted);
    counted = moves;
    if (feasible && !wasFeasible) last = moves + usual * POLISH;
    wasFeasible = feasible;
    return budget.isSpent || (feasible && important <= 1) ? 0 : last - moves;
  });
  return search.best();
}
