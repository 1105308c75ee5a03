import { ESSENTIAL } from '../scoring/compile';
import type { MoveContext } from '../moves/move-context';
import type { Incumbent } from './incumbent';

/**
 * Tries so many moves, and keeps each by the Metropolis rule at the move context's prices.
 * Returns the least essential sum on the way.
 */
export function metropolis(
  context: MoveContext,
  incumbent: Incumbent,
  moves: { propose(): boolean },
  moveCount: number,
  temperature: number,
): number {
  const { engine, random, prices } = context;
  context.temperature = temperature;
  let cost = engine.priced(prices);
  let fewest = engine.sums[ESSENTIAL];
  for (let move = 0; move < moveCount; move += 1 + context.placementsTried) {
    context.placementsTried = 0;
    // Drawing the threshold first lets a hopeless move be dropped half evaluated.
    context.limit = cost - temperature * Math.log(1 - random.fraction());
    if (moves.propose() && engine.costsAtMost(prices, context.limit)) {
      engine.commit();
      cost = engine.priced(prices);
      fewest = Math.min(fewest, engine.sums[ESSENTIAL]);
      incumbent.consider();
    } else {
      engine.undo();
    }
  }
  return fewest;
}
