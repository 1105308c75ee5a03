import type { CostScale } from './cost-scale';
import type { WeightedAnnealing, ViolationPrices } from './weighted-annealing';

export interface Turns {
  first: number;
  growth: number;
  /** A pass takes all that is left, once that would not pay for so many like it. */
  lastOf: number;
}

const LONG_TURNS: Turns = { first: 200, growth: 4, lastOf: 6 };

/** How warm the annealing is, and how hard it is pressed, through one turn. */
export interface Schedule {
  readonly violationPrices: ViolationPrices;
  /** Moves in a turn for each open decision, at first; and by how much each pass lengthens it. */
  readonly turns: Turns;
  /** `progress` runs from 0 to 1, and these moves take it on by `step`. */
  advance(annealing: WeightedAnnealing, moveCount: number, progress: number, step: number): void;
}

/** In the term's cheapest steps: prices, and the temperatures that a cycle falls between. */
const CYCLIC = { base: 2, perWeight: 3, hot: 0.8, cold: 0.3 };
/** Moves in a cycle, for each open decision. */
const CYCLE_EFFORT = 400;
const PRESSURE_STEP = 1.5;
const MOST_PRESSURE = 1000;

/**
 * For a small part: short, cool cycles without end, in which weights and not heat get the search out
 * of a dead end. It passes through feasible timetables often; if a cycle does not, the next is pressed.
 */
export class CyclicCooling implements Schedule {
  readonly violationPrices: ViolationPrices;
  readonly turns = LONG_TURNS;
  private cycle = 0;
  private wasFeasible = false;

  constructor(
    private readonly scale: CostScale,
    private readonly size: number,
  ) {
    this.violationPrices = {
      base: CYCLIC.base * scale.cheapest,
      perWeight: CYCLIC.perWeight * scale.cheapest,
    };
  }

  advance(annealing: WeightedAnnealing, moveCount: number): void {
    const { hot, cold } = CYCLIC;
    const temperature = this.scale.cheapest * hot * (cold / hot) ** this.cycle;
    this.wasFeasible = annealing.advance(moveCount, temperature) || this.wasFeasible;
    this.cycle += moveCount / (CYCLE_EFFORT * this.size);
    if (this.cycle < 1) return;
    const pressure = annealing.pressure * PRESSURE_STEP ** (this.wasFeasible ? -2 : 1);
    annealing.pressure = Math.min(Math.max(1, pressure), MOST_PRESSURE);
    this.cycle = 0;
    this.wasFeasible = false;
  }
}

/** In the term's dearest steps, but for `cold`, which is in its cheapest. */
const COOLING = { base: 1, perWeight: 0.1, hot: 0.6, cold: 0.15 };
/** In dearest steps: the stake up to which those figures hold as they are. */
const USUAL_STAKE = 1.5;
/** Past that stake, each figure grows as this power of it. */
const GROWTH = { base: 0.5, perWeight: 1.5, hot: 1, cold: 0.7 };
/** From here on, pressure climbs while the timetable is infeasible, at a pace that would reach this factor. */
const PRESS_FROM = 0.7;
const FULL_PRESSURE = 100;
/** In this last share of a turn the temperature falls to nothing. */
const QUENCH = 0.03;
/** What an open turn needs: at least, and as a multiple of the effort of becoming feasible or of a turn that ended infeasible. */
const OPEN_EFFORT = { least: 500, overFeasibility: 30, overFailure: 8 };

function press(annealing: WeightedAnnealing, wasFeasible: boolean, step: number): void {
  const change = FULL_PRESSURE ** (Math.min(step, 1) / (1 - PRESS_FROM));
  annealing.pressure = wasFeasible
    ? Math.max(1, annealing.pressure / change)
    : annealing.pressure * change;
}

/**
 * For a large part, where some rule is always broken until it is cold: one slow cooling a turn.
 * A turn too short to leave the essential rules and find its way back stays walled in by them.
 */
export class GeometricCooling implements Schedule {
  readonly violationPrices: ViolationPrices;
  readonly turns = LONG_TURNS;
  private readonly hot: number;
  private readonly cold: number;
  private isWalled = false;
  /** The effort under which a turn is walled in. */
  private leastOpenEffort: number;

  /** `feasibilityEffort` is what it took to become feasible. For `stake`, see `DayCosts`. */
  constructor(
    { cheapest, dearest }: CostScale,
    private readonly size: number,
    feasibilityEffort: number,
    stake = 0,
  ) {
    // A lesson in the week of many student sets breaks a rule for all of them at once, so the cost
    // moves in larger steps than its rules' prices say.
    const breadth = Math.max(1, stake / (USUAL_STAKE * dearest));
    this.leastOpenEffort = Math.max(
      OPEN_EFFORT.least,
      OPEN_EFFORT.overFeasibility * feasibilityEffort,
    );
    this.violationPrices = {
      base: Math.max(COOLING.base * dearest * breadth ** GROWTH.base, CYCLIC.base * cheapest),
      perWeight: COOLING.perWeight * dearest * breadth ** GROWTH.perWeight,
    };
    this.hot = Math.max(COOLING.hot * dearest * breadth ** GROWTH.hot, CYCLIC.hot * cheapest);
    this.cold = COOLING.cold * cheapest * breadth ** GROWTH.cold;
  }

  advance(annealing: WeightedAnnealing, moveCount: number, progress: number, step: number): void {
    const effort = moveCount / (this.size * step);
    if (progress === 0) {
      this.isWalled = effort < this.leastOpenEffort;
      annealing.pressure = this.isWalled ? MOST_PRESSURE : 1;
      if (this.isWalled) annealing.returnToBest();
    }
    const temperature =
      this.hot * (this.cold / this.hot) ** progress * Math.min(1, (1 - progress) / QUENCH);
    const wasFeasible = annealing.advance(moveCount, temperature);
    if (progress < PRESS_FROM) return;
    annealing.harden();
    if (this.isWalled) return;
    if (progress + step >= 1 && !wasFeasible)
      this.leastOpenEffort = OPEN_EFFORT.overFailure * effort;
    press(annealing, wasFeasible, step);
  }
}

/** In the term's cheapest rule. */
const REHEATING = { base: 5, perWeight: 1, hot: 0.8, cold: 0.12 };

/**
 * For a part whose classes move as wholes: their patterns and candidate lists see to the dear rules, so it
 * needs little heat. Each turn reheats what the last one left, so it can be stopped at any moment.
 */
export class Reheating implements Schedule {
  readonly violationPrices: ViolationPrices;
  readonly turns: Turns = { first: 40, growth: 1.6, lastOf: 2.6 };
  private readonly unit: number;

  constructor({ cheapestRule }: CostScale) {
    this.unit = cheapestRule;
    this.violationPrices = {
      base: REHEATING.base * this.unit,
      perWeight: REHEATING.perWeight * this.unit,
    };
  }

  advance(annealing: WeightedAnnealing, moveCount: number, progress: number, step: number): void {
    const { hot, cold } = REHEATING;
    if (progress === 0) annealing.pressure = 1;
    annealing.harden();
    const temperature =
      this.unit * hot * (cold / hot) ** progress * Math.min(1, (1 - progress) / QUENCH);
    const wasFeasible = annealing.advance(moveCount, temperature);
    if (progress < PRESS_FROM) return;
    press(annealing, wasFeasible, step);
  }
}
