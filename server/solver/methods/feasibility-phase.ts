import { emptyAssignment } from '../model/assignment';
import { ESSENTIAL } from '../scoring/compile';
import { GUIDANCE } from '../engine/sums';

import type { Meter } from '../search/meter';
import { MoveMix } from '../moves/move-mix';
import { wholeOf } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';
import type { Incumbent } from './incumbent';
import { ConstraintWeighting } from './constraint-weighting';
import { metropolis } from './metropolis';

/** What one unit of weight costs at first and at most, and the temperature, where an essential violation costs 1. */
const WEIGHT_PRICE = { first: 0.1, most: 0.8 };
const TEMPERATURE = 0.1;
/** What the dearest soft rule costs, where it is felt at all. */
const SOFTNESS = 0.5;
/** The share of moves that start from a lesson in conflict. */
const FOCUS = 0.85;
/** Moves between surveys: enough to pay for one, and to try each lesson in conflict a few times. */
const SURVEY_MOVES = { least: 30, perDecision: 0.05, perConflict: 10 };
const SURVEYS_BEFORE_DECAY = 1000;
const KEPT_WEIGHT = 0.8;

// In moves for each open decision, since the last gain: when weights have doubled in price, when
// the first attempt is given up, and when the term is taken to be infeasible.
const HARDENING = 150;
const FIRST_PATIENCE = 2500;
const LAST_PATIENCE = 20_000;

/**
 * Looks for any feasible timetable, heeding essential rules above all. Its moves start from the lessons
 * in conflict, and a violation costs more the longer it lasts, until others are broken in its place:
 * a chain of ejections, spread over many moves.
 */
export class FeasibilityPhase {
  private readonly weighting: ConstraintWeighting;
  private readonly moves: MoveMix;

  constructor(
    private readonly context: MoveContext,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
  ) {
    const whole = wholeOf(context.engine);
    this.weighting = new ConstraintWeighting(context, whole);
    this.moves = new MoveMix(context, whole);
  }

  /**
   * Ends when feasible, out of patience, or with so few moves left that the rest of the cost needs
   * them. Returns the moves that it took for each open decision.
   */
  run(meter: Meter): number {
    const { context } = this;
    const { engine, prices } = context;
    if (this.moves.size === 0) return 0;
    const termPrices = prices.slice();
    // Classes that move as wholes are put back greedily, which keeps most of what is good if it can feel it.
    const softness = this.moves.isByClass ? SOFTNESS / this.scale.dearest : 0;
    prices.set(termPrices.map((price) => price * softness));
    prices[ESSENTIAL] = 1 / this.scale.essentialUnits;
    for (let patience = FIRST_PATIENCE; patience <= LAST_PATIENCE; patience *= 2) {
      const isOver = this.attempt(meter, patience);
      this.weighting.decay(0);
      if (isOver) break;
      // An early choice that binds many lessons can be beyond any chain of moves.
      engine.load(context.complete(emptyAssignment(context.instance)));
    }
    prices.set(termPrices);
    engine.load(this.incumbent.assignment);
    return meter.moves / this.moves.size;
  }

  /** False if it ran out of patience. */
  private attempt(meter: Meter, patience: number): boolean {
    const { weighting } = this;
    const { engine, prices } = this.context;
    const { size } = this.moves;
    const { least, perDecision, perConflict } = SURVEY_MOVES;
    let fewest = engine.sums[ESSENTIAL];
    for (let idle = 0; fewest > 0;) {
      if (idle > patience) return false;
      prices[GUIDANCE] = Math.min(WEIGHT_PRICE.most, WEIGHT_PRICE.first * (1 + idle / HARDENING));
      weighting.survey();
      if (weighting.surveys % SURVEYS_BEFORE_DECAY === 0) weighting.decay(KEPT_WEIGHT);
      const moveCount = meter.take(
        Math.min(2 * size, least + perDecision * size + perConflict * weighting.count),
      );
      const reached = metropolis(this.context, this.incumbent, this, moveCount, TEMPERATURE);
      idle = reached < fewest ? 0 : idle + moveCount / size;
      fewest = Math.min(fewest, reached);
      if (meter.movesLeft < meter.moves * 0.1) break;
    }
    return true;
  }

  /** A move that, more often than not, starts from a lesson in conflict. */
  propose(): boolean {
    return this.weighting.propose(this.moves, FOCUS);
  }
}
