import { ESSENTIAL, type Model } from '../compile';
import { PENALTY } from '../engine/engine';
import { MULTIPLIER_SCALE } from '@/domain/rule';
import type { MoveMix } from '../moves/move-mix';
import type { Workbench } from '../moves/workbench';
import type { Incumbent } from './incumbent';
import { pricesOf } from './prices';

const K = (name: string, fallback: number): number => Number(process.env[name] ?? fallback);

/** Moves between looks at the clock, the temperature and the essential price. */
export const BATCH = 1024;

const FIRST_ROUND_MOVES_PER_DECISION = K('R0', 1000);
const LONGEST_ROUND_MOVES_PER_DECISION = K('R1', 20000);
const ROUND_GROWTH = K('RG', 1.5);
const HOT = K('HOT', 0.25);
const COLD = K('COLD', 0.3);
const PRICE_STEP = K('STEP', 1.02);
const FEASIBLE_SHARE = K('FS', 0.3);
const FLOOR = K('FLOOR', 3);

export class Annealing {
  private readonly prices: Float64Array;
  private readonly hottest: number;
  private readonly coldest: number;
  private readonly essentialUnit: number;
  private readonly dearest: number;
  private essentialPrice: number;
  private roundLength: number;
  private progress = 0;

  constructor(model: Model, private readonly bench: Workbench, private readonly moves: MoveMix, private readonly incumbent: Incumbent) {
    this.prices = pricesOf(model.instance);
    const soft = model.rules.filter(({ tier }) => tier !== ESSENTIAL).map(({ tier, units }) => units * this.prices[tier]);
    if (bench.freedom.professors.open.length > 0) soft.push(this.prices[PENALTY]);
    const steps = soft.filter((s) => s > 0);
    if (steps.length === 0) steps.push(1);
    this.dearest = Math.max(...steps);
    this.hottest = HOT * this.dearest;
    this.coldest = Math.min(COLD * Math.min(...steps), this.hottest);
    this.essentialUnit = MULTIPLIER_SCALE;
    this.essentialPrice = this.dearest;
    this.roundLength = FIRST_ROUND_MOVES_PER_DECISION * moves.size;
  }

  advance(moveCount: number, movesLeft: number): void {
    const { engine, random } = this.bench;
    const { prices, moves } = this;
    const temperature = this.hottest * (this.coldest / this.hottest) ** this.progress;
    prices[ESSENTIAL] = this.essentialPrice / this.essentialUnit;
    let cost = engine.priced(prices);
    let feasible = engine.sums[ESSENTIAL] === 0;
    let feasibleMoves = 0;
    for (let move = 0; move < moveCount; move++) {
      if (moves.propose() && engine.costsAtMost(prices, cost - temperature * Math.log(1 - random.fraction()))) {
        engine.commit();
        cost = engine.priced(prices);
        feasible = engine.sums[ESSENTIAL] === 0;
        this.incumbent.consider();
      } else engine.undo();
      if (feasible) feasibleMoves++;
    }
    this.essentialPrice *= feasibleMoves < moveCount * FEASIBLE_SHARE ? PRICE_STEP : 1 / PRICE_STEP;
    this.essentialPrice = Math.min(Math.max(this.essentialPrice, FLOOR * temperature), K2 * this.dearest);
    if (process.env.FIX) this.essentialPrice = Number(process.env.FIX);
    this.progress += Math.max(moveCount / this.roundLength, ((1 - this.progress) * moveCount) / movesLeft);
    if (this.progress >= 1) {
      this.progress = 0;
      this.roundLength = Math.min(this.roundLength * ROUND_GROWTH, LONGEST_ROUND_MOVES_PER_DECISION * moves.size);
    }
  }
}
const K2 = K('CAP', 10);
