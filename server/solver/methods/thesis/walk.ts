import { COST_TOLERANCE } from '@/domain/score';
import type { Statistics } from '@/domain/strategy';
import { type Assignment, copyAssignment } from '@/server/solver/model/assignment';
import { ESSENTIAL, type Model } from '@/server/solver/scoring/compile';
import type { Engine } from '@/server/solver/engine/engine';
import type { Meter } from '@/server/solver/search/meter';
import type { MoveContext } from '@/server/solver/moves/move-context';
import type { Random } from '@/server/solver/search/random';
import type { Incumbent } from '../incumbent';

/** Adaptive relaxation moves the essential weight by this factor, within these multiples of the term's. */
const RELAXATION = { step: 1.25, first: 0.25, least: 0.1, most: 10 };

interface Parts {
  model: Model;
  context: MoveContext;
  meter: Meter;
  incumbent: Incumbent;
  statistics: Statistics;
}

/** A timetable set aside, with its sums, so that it can be priced again when the weights move. */
export interface Saved {
  assignment: Assignment;
  sums: Float64Array;
}

/** What the thesis's methods share: the current timetable, its cost, and the record of the best. */
export class Walk {
  readonly model: Model;
  readonly context: MoveContext;
  readonly meter: Meter;
  readonly statistics: Statistics;
  readonly engine: Engine;
  readonly random: Random;
  readonly prices: Float64Array;
  /** Goes up whenever the timetable or the prices change. */
  version = 0;
  private readonly incumbent: Incumbent;
  private readonly essentialPrice: number;

  constructor(
    { model, context, meter, incumbent, statistics }: Parts,
    private readonly isAdaptive: boolean,
  ) {
    this.model = model;
    this.context = context;
    this.meter = meter;
    this.incumbent = incumbent;
    this.statistics = statistics;
    this.engine = context.engine;
    this.random = context.random;
    this.prices = context.prices;
    this.essentialPrice = this.prices[ESSENTIAL];
    if (isAdaptive) this.prices[ESSENTIAL] *= RELAXATION.first;
  }

  cost(): number {
    this.engine.settled();
    return this.engine.priced(this.prices);
  }

  /** Keeps the change that was just made. The timetable must be complete. */
  accept(): void {
    this.engine.commit();
    this.incumbent.consider();
    this.version++;
  }

  save(): Saved {
    return { assignment: copyAssignment(this.engine.state), sums: this.engine.settled().slice() };
  }

  restore({ assignment }: Saved): void {
    this.engine.load(assignment);
    this.version++;
  }

  beats({ sums }: Saved): boolean {
    return (
      this.cost() <
      sums.reduce((cost, sum, position) => cost + sum * this.prices[position], 0) - COST_TOLERANCE
    );
  }

  /** Raises the essential weight if the timetable is infeasible, and lowers it if not. Says whether it rose. */
  adapt(): boolean {
    if (!this.isAdaptive) return false;
    const before = this.prices[ESSENTIAL];
    const moved =
      this.engine.settled()[ESSENTIAL] > 0 ? before * RELAXATION.step : before / RELAXATION.step;
    this.prices[ESSENTIAL] = Math.min(
      Math.max(moved, RELAXATION.least * this.essentialPrice),
      RELAXATION.most * this.essentialPrice,
    );
    this.version++;
    return this.prices[ESSENTIAL] > before;
  }
}
