import { ESSENTIAL } from '../compile';
import { STRAIN } from '../engine/sums';
import { NONE } from '../instance';
import type { Meter } from '../meter';
import type { MoveMix } from '../moves/move-mix';
import type { Workbench } from '../moves/workbench';
import type { CostScale } from './cost-scale';
import type { Incumbent } from './incumbent';
import { Troubles } from './troubles';

/** What one grudge costs, and the temperature, where one essential violation costs 1. */
const GRUDGE = 0.3;
const TEMPERATURE = 0.1;
/** The share of moves that start from a lesson in trouble. */
const FOCUS = 0.7;
const LEAST_MOVES_A_SURVEY = 200;
const SURVEYS_BEFORE_FORGIVING = 100;
const KEPT_GRUDGE = 0.8;
/** Moves for each open decision, without a new best, after which the term is taken to be infeasible. */
const PATIENCE = 40_000;

/**
 * Looks for any feasible timetable, heeding essential rules alone. Its moves start from the lessons
 * in trouble, and a violation costs more the longer it lasts, until others are broken in its place:
 * a chain of ejections, spread over many moves.
 */
export class Untangling {
  constructor(
    private readonly bench: Workbench,
    private readonly moves: MoveMix,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
  ) {}

  /** Ends when feasible, out of patience, or with so few moves left that the rest of the cost needs them. */
  run(meter: Meter): void {
    const { engine, prices } = this.bench;
    const troubles = new Troubles(this.bench);
    const termPrices = prices.slice();
    const movesASurvey = Math.max(LEAST_MOVES_A_SURVEY, this.moves.size);
    prices.fill(0);
    prices[ESSENTIAL] = 1 / this.scale.essentialUnits;
    prices[STRAIN] = GRUDGE;
    let fewest = engine.sums[ESSENTIAL];
    for (
      let surveys = 1, idle = 0;
      fewest > 0 && idle < PATIENCE * this.moves.size;
      surveys++, idle += movesASurvey
    ) {
      troubles.survey();
      if (surveys % SURVEYS_BEFORE_FORGIVING === 0) troubles.forgive(KEPT_GRUDGE);
      const reached = this.walk(movesASurvey, troubles, meter);
      if (reached < fewest) [fewest, idle] = [reached, 0];
      if (meter.movesLeft < meter.moves * 0.1) break;
    }
    troubles.forgive(0);
    prices.set(termPrices);
    engine.load(this.incumbent.assignment);
  }

  /** Returns the least essential sum on the way. */
  private walk(moveCount: number, troubles: Troubles, meter: Meter): number {
    const { bench, moves } = this;
    const { engine, random, prices } = bench;
    let cost = engine.priced(prices);
    let fewest = engine.sums[ESSENTIAL];
    for (let move = 0; move < moveCount && fewest > 0; move++) {
      meter.tick();
      const lesson = random.chance(FOCUS) ? troubles.any() : NONE;
      bench.limit = cost - TEMPERATURE * Math.log(1 - random.fraction());
      if (
        (lesson === NONE ? moves.propose() : moves.proposeFor(lesson)) &&
        engine.costsAtMost(prices, bench.limit)
      ) {
        engine.commit();
        cost = engine.priced(prices);
        fewest = Math.min(fewest, engine.sums[ESSENTIAL]);
        this.incumbent.consider();
      } else {
        engine.undo();
      }
    }
    return fewest;
  }
}
