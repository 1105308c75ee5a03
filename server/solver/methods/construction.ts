import type { Assignment } from '../assignment';
import { STRAIN } from '../engine/sums';
import { NONE } from '../instance';
import { RuinAndRecreate } from '../moves/ruin-and-recreate';
import type { Workbench } from '../moves/workbench';
import type { CostScale } from './cost-scale';

/** Greedily places the classes that have meeting patterns, and of which nothing was `given`. */
export function construct(bench: Workbench, given: Assignment, scale: CostScale): void {
  const { freedom, instance, prices } = bench;
  const isBlank = (lesson: number): boolean => given.start[lesson] === NONE;
  const classes = [...freedom.patterns.keys()].filter(
    (classIndex) =>
      freedom.patterns[classIndex].length > 0 && instance.lessonsOfClass[classIndex].every(isBlank),
  );
  if (classes.length === 0) return;
  // Some noise, so that ties are broken at random.
  bench.temperature = scale.cheapest / 10;
  prices[STRAIN] = scale.cheapestRule;
  new RuinAndRecreate(bench).rebuild(classes);
  prices[STRAIN] = 0;
}
