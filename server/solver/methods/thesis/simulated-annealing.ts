import { COST_TOLERANCE } from '@/domain/score';
import type { MethodOf } from '@/domain/strategy';
import type { Neighbourhood } from './neighbourhoods';
import { type OnImprovement, shake } from './variable-neighbourhood';
import type { Walk } from './walk';

/** The thesis cools while T > 0, which never ends; m-FET stops here. */
export const FROZEN = 0.00001;

/** How many times in one cooling adaptive relaxation looks at the timetable. */
const ADAPTATIONS = 200;

/** Algorithm 8, with reheats, and steps of several moves. An iteration is one temperature. */
export function simulatedAnnealing(
  walk: Walk,
  method: MethodOf<'annealing'>,
  neighbourhoods: Neighbourhood[],
  onImprovement: OnImprovement,
): void {
  const { initialTemperature, cooling, movesPerTemperature, reheats, largestShake } = method;
  const { engine, prices, random } = walk;
  const adaptEvery = Math.ceil(
    Math.log(FROZEN / initialTemperature) / Math.log(cooling) / ADAPTATIONS,
  );
  let best = walk.save();
  let iteration = 0;
  for (let heating = 0; heating <= reheats; heating++) {
    for (let temperature = initialTemperature; temperature >= FROZEN; temperature *= cooling) {
      if (++iteration % adaptEvery === 0) walk.adapt();
      let cost = walk.cost();
      for (let step = 0; step < movesPerTemperature; step++) {
        shake(
          walk,
          neighbourhoods[random.below(neighbourhoods.length)],
          1 + random.below(largestShake),
        );
        // The same test as e^(-rise / T) > r, turned round so that hopeless steps are dropped early.
        if (
          !engine.costsAtMost(
            prices,
            cost + COST_TOLERANCE - temperature * Math.log(1 - random.fraction()),
          )
        ) {
          engine.undo();
          continue;
        }
        walk.accept();
        cost = engine.priced(prices);
        if (walk.beats(best)) {
          best = walk.save();
          onImprovement(iteration);
        }
      }
    }
  }
  walk.restore(best);
}
