import { ESSENTIAL } from '../scoring/compile';
import { GUIDANCE } from '../engine/sums';
import type { MoveMix } from '../moves/move-mix';
import type { Part } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';
import { Discounts } from './discounts';
import type { Incumbent } from './incumbent';
import { ConstraintWeighting } from './constraint-weighting';
import { metropolis } from './metropolis';

/** Moves between surveys, for each open decision; so a move's share of them is the same at any size. */
const SURVEY_EFFORT = 3.3;
const SURVEYS_BEFORE_DECAY = 50;
const KEPT_WEIGHT = 0.97;
/** Once hardened, the share of moves that start from a lesson in conflict. */
const FOCUS = 0.3;

export interface ViolationPrices {
  /** What an essential or a dear violation costs at first, and what each survey that finds it adds. */
  base: number;
  perWeight: number;
}

/**
 * Simulated annealing of one part under constraint weighting: essential and dear rules are cheap to break, but dearer the longer
 * they stay broken. Each finds its own price, and the search can be cool enough to feel the cheap rules.
 */
export class WeightedAnnealing {
  /** Multiplies the base price of essential violations. */
  pressure = 1;
  private isEasing = true;
  private untilSurvey = 0;
  private readonly weighting: ConstraintWeighting;
  private readonly discounts: Discounts;

  constructor(
    private readonly context: MoveContext,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
    part: Part,
    private readonly moves: MoveMix,
    private readonly violationPrices: ViolationPrices,
  ) {
    this.weighting = new ConstraintWeighting(context, part);
    this.discounts = new Discounts(
      context.engine,
      part,
      violationPrices.base,
      violationPrices.perWeight,
    );
  }

  begin(): void {
    this.isEasing = true;
    this.context.prices[GUIDANCE] = this.violationPrices.perWeight;
    this.discounts.grow(Infinity);
  }

  /** From here on soft rules cost their full price, and weights only grow. */
  harden(): void {
    if (this.isEasing) this.discounts.withdraw();
    this.isEasing = false;
  }

  returnToBest(): void {
    this.context.engine.load(this.incumbent.assignment);
  }

  end(): void {
    this.harden();
    this.weighting.decay(0);
  }

  /** Whether it passed through a timetable as near to feasible as the best. */
  advance(moveCount: number, temperature: number): boolean {
    const { context, incumbent, moves } = this;
    context.prices[ESSENTIAL] =
      (this.violationPrices.base * this.pressure) / this.scale.essentialUnits;
    let fewest = Infinity;
    for (let left = moveCount; left > 0;) {
      if (this.untilSurvey === 0) this.survey();
      const count = Math.min(left, this.untilSurvey);
      fewest = Math.min(
        fewest,
        metropolis(context, incumbent, this.isEasing ? moves : this, count, temperature),
      );
      left -= count;
      this.untilSurvey -= count;
    }
    return fewest <= incumbent.essential;
  }

  /** A move that now and then starts from a lesson in conflict. */
  propose(): boolean {
    return this.weighting.propose(this.moves, FOCUS);
  }

  private survey(): void {
    const { weighting, discounts } = this;
    weighting.survey();
    discounts.shrinkWhereBroken();
    if (this.isEasing && weighting.surveys % SURVEYS_BEFORE_DECAY === 0) {
      weighting.decay(KEPT_WEIGHT);
      discounts.grow(1);
    }
    this.untilSurvey = Math.ceil(SURVEY_EFFORT * this.moves.size);
  }
}
