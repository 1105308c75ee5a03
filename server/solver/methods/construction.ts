import type { Assignment } from '../model/assignment';
import { GUIDANCE } from '../engine/sums';
import { NONE } from '../model/instance';
import { RuinAndRecreate } from '../moves/ruin-and-recreate';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';

/** Greedily places the classes that have meeting patterns, and of which nothing was `given`. */
export function construct(context: MoveContext, given: Assignment, scale: CostScale): void {
  const { freedom, instance, prices } = context;
  const isBlank = (lesson: number): boolean => given.start[lesson] === NONE;
  const classes = [...freedom.patterns.keys()].filter(
    (classIndex) =>
      freedom.patterns[classIndex].length > 0 && instance.lessonsOfClass[classIndex].every(isBlank),
  );
  if (classes.length === 0) return;
  // Some noise, so that ties are broken at random.
  context.temperature = scale.cheapest / 10;
  prices[GUIDANCE] = scale.cheapestRule;
  new RuinAndRecreate(context).rebuild(classes);
  prices[GUIDANCE] = 0;
}
