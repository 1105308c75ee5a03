import { ESSENTIAL } from '../scoring/compile';
import { STRAIN } from '../engine/sums';
import type { MoveMix } from '../moves/move-mix';
import type { Part } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';
import { Discounts } from './discounts';
import type { Incumbent } from './incumbent';
import { Troubles } from './troubles';
import { walk } from './walk';

/** Moves between surveys, for each open decision; so a move's share of them is the same at any size. */
const SURVEY_EFFORT = 3.3;
const SURVEYS_BEFORE_EASING = 50;
const KEPT_GRUDGE = 0.97;
/** Once hardened, the share of moves that start from a lesson in trouble. */
const FOCUS = 0.3;

export interface Tolls {
  /** What an essential or a dear violation costs at first, and what each survey that finds it adds. */
  base: number;
  grudge: number;
}

/**
 * A walk over one part in which essential and dear rules are cheap to break, but dearer the longer
 * they stay broken. Each finds its own price, and the walk can be cool enough to feel the cheap rules.
 */
export class GuidedWalk {
  /** Multiplies the base price of essential violations. */
  pressure = 1;
  private isEasing = true;
  private untilSurvey = 0;
  private readonly troubles: Troubles;
  private readonly discounts: Discounts;

  constructor(
    private readonly context: MoveContext,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
    part: Part,
    private readonly moves: MoveMix,
    private readonly tolls: Tolls,
  ) {
    this.troubles = new Troubles(context, part);
    this.discounts = new Discounts(context.engine, part, tolls.base, tolls.grudge);
  }

  begin(): void {
    this.isEasing = true;
    this.context.prices[STRAIN] = this.tolls.grudge;
    this.discounts.grow(Infinity);
  }

  /** From here on soft rules cost their full price, and grudges only grow. */
  harden(): void {
    if (this.isEasing) this.discounts.withdraw();
    this.isEasing = false;
  }

  returnToBest(): void {
    this.context.engine.load(this.incumbent.assignment);
  }

  end(): void {
    this.harden();
    this.troubles.forgive(0);
  }

  /** Whether it passed through a timetable as near to feasible as the best. */
  advance(moveCount: number, temperature: number): boolean {
    const { context, incumbent, moves } = this;
    context.prices[ESSENTIAL] = (this.tolls.base * this.pressure) / this.scale.essentialUnits;
    let fewest = Infinity;
    for (let left = moveCount; left > 0;) {
      if (this.untilSurvey === 0) this.survey();
      const count = Math.min(left, this.untilSurvey);
      fewest = Math.min(
        fewest,
        walk(context, incumbent, this.isEasing ? moves : this, count, temperature),
      );
      left -= count;
      this.untilSurvey -= count;
    }
    return fewest <= incumbent.essential;
  }

  /** A move that now and then starts from a lesson in trouble. */
  propose(): boolean {
    return this.troubles.propose(this.moves, FOCUS);
  }

  private survey(): void {
    const { troubles, discounts } = this;
    troubles.survey();
    discounts.shrinkWhereBroken();
    if (this.isEasing && troubles.surveys % SURVEYS_BEFORE_EASING === 0) {
      troubles.forgive(KEPT_GRUDGE);
      discounts.grow(1);
    }
    this.untilSurvey = Math.ceil(SURVEY_EFFORT * this.moves.size);
  }
}
