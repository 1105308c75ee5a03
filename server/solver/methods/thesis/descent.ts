import { COST_TOLERANCE } from '@/domain/score';
import type { Neighbourhood } from './neighbourhoods';
import type { Screen } from './screen';
import type { Walk } from './walk';

/** Goes to the best neighbour, if that is better (thesis 3.3.1). Says whether it was. */
export function bestImproving(
  walk: Walk,
  neighbourhoods: Neighbourhood[],
  screen?: Screen,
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

/** Goes round the neighbours from a random one, and takes the first that is better (3.3.2). Says whether any was. */
export function firstImproving(
  walk: Walk,
  neighbourhoods: Neighbourhood[],
  screen?: Screen,
): boolean {
  const { engine, prices, meter, random } = walk;
  const limit = walk.cost() - COST_TOLERANCE;
  for (const neighbourhood of neighbourhoods) {
    const { size } = neighbourhood;
    for (
      let move = random.below(size), left = size;
      left > 0;
      left--, move = move + 1 === size ? 0 : move + 1
    ) {
      meter.tick();
      if (!neighbourhood.apply(move, screen)) continue;
      if (engine.costsAtMost(prices, limit)) {
        walk.accept();
        return true;
      }
      engine.undo();
    }
  }
  return false;
}
