import { ESSENTIAL } from '../compile';
import { STRAIN } from '../engine/sums';
import type { MoveMix } from '../moves/move-mix';
import type { Workbench } from '../moves/workbench';
import type { CostScale } from './cost-scale';
import type { Incumbent } from './incumbent';

/** Moves in a round for each open decision: short at first, for an early answer, then longer. */
const FIRST_ROUND = 200;
const FULL_ROUND = 3000;
const GROWTH_TO_FULL = 2.5;
const GROWTH_AFTER = 1.05;

/** A round cools from this share of the dearest step to this share of the cheapest. */
const HOT = 0.35;
const COLD = 0.3;

/** An essential violation starts out cheaper than the dearest soft one, so the search can pass through. */
const FIRST_PRICE = 0.6;
const PRICE_RISE = 1.15;
const PRICE_FALL = 0.95;
const PRICE_RANGE = [0.3, 20];

/** From this point of a round, the price climbs while the timetable is infeasible, up to this factor. */
const PRESS_FROM = 0.6;
const FULL_PRESSURE = 100;

/**
 * The default method: rounds of simulated annealing, each from where the last ended. The search
 * sets its own price on essential violations, as low as still lets rounds end feasible.
 */
export class Annealing {
  private readonly hottest: number;
  private readonly coldest: number;
  private roundLength = FIRST_ROUND;
  /** Through the round, from 0 to 1. */
  private progress = 0;
  private essentialPrice = FIRST_PRICE;
  private pressure = 1;
  private mostPressure = 1;

  constructor(
    private readonly bench: Workbench,
    private readonly moves: MoveMix,
    private readonly incumbent: Incumbent,
    private readonly scale: CostScale,
  ) {
    this.hottest = HOT * scale.dearest;
    this.coldest = COLD * scale.cheapest;
  }

  /** `movesLeft` hurries the last round, so that it ends cold when the run does. */
  advance(moveCount: number, movesLeft: number): void {
    const { engine, prices } = this.bench;
    const { dearest, essentialUnits } = this.scale;
    prices[ESSENTIAL] = (this.essentialPrice * this.pressure * dearest) / essentialUnits;
    prices[STRAIN] = this.pressure * dearest;
    this.walk(moveCount, this.hottest * (this.coldest / this.hottest) ** this.progress);

    const step = Math.max(
      moveCount / (this.roundLength * this.moves.size),
      ((1 - this.progress) * moveCount) / movesLeft,
    );
    this.progress += step;
    if (this.progress > PRESS_FROM) {
      const change = FULL_PRESSURE ** (Math.min(step, 1) / (1 - PRESS_FROM));
      this.pressure =
        engine.sums[ESSENTIAL] > 0 ? this.pressure * change : Math.max(1, this.pressure / change);
      this.mostPressure = Math.max(this.mostPressure, this.pressure);
    }
    if (this.progress >= 1) this.startNextRound();
  }

  private walk(moveCount: number, temperature: number): void {
    const { bench, moves, incumbent } = this;
    const { engine, random, prices } = bench;
    let cost = engine.priced(prices);
    for (let move = 0; move < moveCount; move++) {
      // Drawing the Metropolis threshold first lets a hopeless move be dropped half evaluated.
      bench.limit = cost - temperature * Math.log(1 - random.fraction());
      if (moves.propose() && engine.costsAtMost(prices, bench.limit)) {
        engine.commit();
        cost = engine.priced(prices);
        incumbent.consider();
      } else {
        engine.undo();
      }
    }
  }

  private startNextRound(): void {
    const price = this.essentialPrice * (this.mostPressure > 2 ? PRICE_RISE : PRICE_FALL);
    this.essentialPrice = Math.min(Math.max(price, PRICE_RANGE[0]), PRICE_RANGE[1]);
    this.roundLength *= this.roundLength < FULL_ROUND ? GROWTH_TO_FULL : GROWTH_AFTER;
    this.progress = 0;
    this.pressure = 1;
    this.mostPressure = 1;
  }
}
