import { COST_TOLERANCE } from '@/domain/score';
import type { Neighbourhood } from './neighbourhoods';
import type { Screen } from './screen';
import type { Walk } from './walk';

/** Goes to a better neighbour, the first met or the best of all. Says whether there was one. */
function step(
  walk: Walk,
  neighbourhoods: Neighbourhood[],
  screen: Screen | undefined,
  takesFirst: boolean,
): boolean {
  const { engine, prices, meter, random } = walk;
  let limit = walk.cost() - COST_TOLERANCE;
  let best: Neighbourhood | undefined;
  let bestMove = 0;
  for (const neighbourhood of neighbourhoods) {
    const { size } = neighbourhood;
    // From a random neighbour, so that ties do not always fall the same way.
    for (
      let move = random.below(size), left = size;
      left > 0;
      left--, move = move + 1 === size ? 0 : move + 1
    ) {
      meter.tick();
      if (!neighbourhood.apply(move, screen)) continue;
      if (engine.costsAtMost(prices, limit)) {
        if (takesFirst) {
          walk.accept();
          return true;
        }
        limit = engine.priced(prices) - COST_TOLERANCE;
        best = neighbourhood;
        bestMove = move;
      }
      engine.undo();
    }
  }
  if (best?.apply(bestMove)) walk.accept();
  return best !== undefined;
}

/** Thesis 3.3.1. */
export function bestImproving(
  walk: Walk,
  neighbourhoods: Neighbourhood[],
  screen?: Screen,
): boolean {
  return step(walk, neighbourhoods, screen, false);
}

/** Thesis 3.3.2. */
export function firstImproving(
  walk: Walk,
  neighbourhoods: Neighbourhood[],
  screen?: Screen,
): boolean {
  return step(walk, neighbourhoods, screen, true);
}
