import { emptyAssignment } from '../assignment';
import { ESSENTIAL } from '../compile';
import { STRAIN } from '../engine/sums';
import { NONE } from '../instance';
import type { Meter } from '../meter';
import type { MoveMix } from '../moves/move-mix';
import type { Workbench } from '../moves/workbench';
import type { CostScale } from './cost-scale';
import type { Incumbent } from './incumbent';
import { Troubles } from './troubles';

/** What one grudge costs at first and at most, and the temperature, where an essential violation costs 1. */
const GRUDGE = { first: 0.1, most: 0.8 };
const TEMPERATURE = 0.1;
/** The share of moves that start from a lesson in trouble. */
const FOCUS = 0.85;
/** Moves between surveys: enough to pay for one, and to try each lesson in trouble a few times. */
const SURVEY_MOVES = { least: 30, perDecision: 0.05, perTrouble: 10 };
const SURVEYS_BEFORE_FORGIVING = 1000;
const KEPT_GRUDGE = 0.8;

// In moves for each open decision, since the last gain: when grudges have doubled in price, when
// the first attempt is given up, and when the term is taken to be infeasible.
const HARDENING = 150;
const FIRST_PATIENCE = 2500;
const LAST_PATIENCE = 20_000;

/**
 * Looks for any feasible timetable, heeding essential rules alone. Its moves start from the lessons
 * in trouble, and a violation costs more the longer it lasts, until others are broken in its place:
 * a chain of ejections, spread over many moves.
 */
export class Untangling {
  private readonly troubles: Troubles;

  constructor(
    private readonly bench: Workbench,
    private readonly moves: MoveMix,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
  ) {
    this.troubles = new Troubles(bench);
  }

  /** Ends when feasible, out of patience, or with so few moves left that the rest of the cost needs them. */
  run(meter: Meter): void {
    const { bench } = this;
    const { engine, prices } = bench;
    const termPrices = prices.slice();
    prices.fill(0);
    prices[ESSENTIAL] = 1 / this.scale.essentialUnits;
    for (let patience = FIRST_PATIENCE; patience <= LAST_PATIENCE; patience *= 2) {
      const isOver = this.attempt(meter, patience);
      this.troubles.forgive(0);
      if (isOver) break;
      // An early choice that binds many lessons can be beyond any chain of moves.
      engine.load(bench.complete(emptyAssignment(bench.instance)));
    }
    prices.set(termPrices);
    engine.load(this.incumbent.assignment);
  }

  /** False if it ran out of patience. */
  private attempt(meter: Meter, patience: number): boolean {
    const { troubles } = this;
    const { engine, prices } = this.bench;
    const { size } = this.moves;
    const { least, perDecision, perTrouble } = SURVEY_MOVES;
    let fewest = engine.sums[ESSENTIAL];
    for (let idle = 0; fewest > 0;) {
      if (idle > patience) return false;
      prices[STRAIN] = Math.min(GRUDGE.most, GRUDGE.first * (1 + idle / HARDENING));
      troubles.survey();
      if (troubles.surveys % SURVEYS_BEFORE_FORGIVING === 0) troubles.forgive(KEPT_GRUDGE);
      const moveCount = Math.min(
        2 * size,
        least + perDecision * size + perTrouble * troubles.count,
      );
      const reached = this.walk(moveCount, meter);
      idle = reached < fewest ? 0 : idle + moveCount / size;
      fewest = Math.min(fewest, reached);
      if (meter.movesLeft < meter.moves * 0.1) break;
    }
    return true;
  }

  /** Returns the least essential sum on the way. */
  private walk(moveCount: number, meter: Meter): number {
    const { bench, moves, troubles } = this;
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
