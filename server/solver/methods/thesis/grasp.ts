import type { MultiStart } from '@/domain/strategy';
import type { Builder } from './construction';
import type { OnImprovement } from './variable-neighbourhood';
import type { Walk } from './walk';

export const ALPHAS = Array.from({ length: 11 }, (_, tenths) => tenths / 10);

/** Algorithm 4's record of how each alpha has done, and the odds of drawing it. */
export class ReactiveAlphas {
  probabilities = ALPHAS.map(() => 1 / ALPHAS.length);
  private readonly uses = ALPHAS.map(() => 0);
  private readonly costs = ALPHAS.map(() => 0);
  private bestCost = Infinity;

  constructor(private readonly amplification: number) {}

  /** The position of an alpha, given a fraction drawn from [0, 1). */
  draw(fraction: number): number {
    let below = 0;
    const position = this.probabilities.findIndex(
      (probability) => (below += probability) > fraction,
    );
    return position === -1 ? ALPHAS.length - 1 : position;
  }

  record(position: number, cost: number): void {
    this.uses[position]++;
    this.costs[position] += cost;
    this.bestCost = Math.min(this.bestCost, cost);
  }

  /** An alpha not yet used, or whose mean is 0, counts as being as good as the best. */
  update(): void {
    const merits = this.uses.map((uses, position) =>
      this.costs[position] === 0
        ? 1
        : (this.bestCost / (this.costs[position] / uses)) ** this.amplification,
    );
    const total = merits.reduce((sum, merit) => sum + merit, 0);
    if (total > 0) this.probabilities = merits.map((merit) => merit / total);
  }
}

/** Which of a phase's iterations one thread makes: `first`, then every `step`-th. */
export interface Share {
  first: number;
  step: number;
}

/** Algorithms 1 and 4, and the random start, which is GRASP at alpha 0: build, search, keep the best. */
export function multiStart(
  walk: Walk,
  builder: Builder,
  method: MultiStart,
  share: Share,
  localSearch: () => void,
  onImprovement: OnImprovement,
): void {
  const reactive =
    method.method === 'reactive-grasp' ? new ReactiveAlphas(method.amplification) : undefined;
  let best: ReturnType<Walk['save']> | undefined;
  for (
    let iteration = share.first + 1, made = 1;
    iteration <= method.iterations;
    iteration += share.step, made++
  ) {
    const drawn = reactive?.draw(walk.random.fraction()) ?? 0;
    builder.build(method.construction, method.method === 'grasp' ? method.alpha : ALPHAS[drawn]);
    localSearch();
    if (!best || walk.beats(best)) {
      best = walk.save();
      onImprovement(iteration);
    }
    reactive?.record(drawn, walk.cost());
    if (method.method === 'reactive-grasp' && made % method.updateEvery === 0) reactive?.update();
    walk.adapt();
  }
  if (best) walk.restore(best);
}
