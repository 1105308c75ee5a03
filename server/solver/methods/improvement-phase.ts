import type { Meter } from '../search/meter';
import { dayCostsOf } from '../moves/day-costs';
import { MoveFilter } from '../moves/move-filter';
import { MoveMix } from '../moves/move-mix';
import { partsOf } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';
import { WeightedAnnealing } from './weighted-annealing';
import type { Incumbent } from './incumbent';
import { GeometricCooling, Reheating, CyclicCooling, type Schedule } from './schedules';

/** The most open decisions of a part that is cooled in short cycles. */
const SMALL = 200;

interface PartSearch {
  size: number;
  annealing: WeightedAnnealing;
  schedule: Schedule;
}

/** Lowers the cost, in passes that give each part of the term a turn. Only the meter ends it. */
export class ImprovementPhase {
  private readonly parts: PartSearch[];
  private readonly size: number;

  /** `feasibilityEffort` is the moves for each open decision that it took to become feasible. */
  constructor(
    private readonly context: MoveContext,
    private readonly incumbent: Incumbent,
    scale: CostScale,
    feasibilityEffort: number,
  ) {
    const dayCosts = dayCostsOf(context.engine);
    const filter = dayCosts && new MoveFilter(context, dayCosts);
    this.parts = partsOf(context.engine, context.freedom).flatMap((part) => {
      const moves = new MoveMix(context, part, filter);
      const { size } = moves;
      if (size === 0) return [];
      const schedule = moves.isByClass
        ? new Reheating(scale)
        : size <= SMALL
          ? new CyclicCooling(scale, size)
          : new GeometricCooling(scale, size, feasibilityEffort, dayCosts?.stake);
      const annealing = new WeightedAnnealing(
        context,
        incumbent,
        scale,
        part,
        moves,
        schedule.violationPrices,
      );
      return { size, annealing, schedule };
    });
    this.size = this.parts.reduce((sum, { size }) => sum + size, 0);
  }

  run(meter: Meter): void {
    if (this.size === 0) return;
    const largest = this.parts.reduce((one, other) => (other.size > one.size ? other : one));
    const { first, growth, lastOf } = largest.schedule.turns;
    for (let effort = first; ; effort *= growth) {
      const isLast = effort > first && effort * this.size * lastOf > meter.movesLeft;
      let waiting = this.size;
      for (const part of this.parts) {
        waiting -= part.size;
        this.takeTurn(part, isLast ? Infinity : effort, waiting, meter);
        // Another part's gains only show against the best if this one is at its own.
        if (this.parts.length > 1) this.context.engine.load(this.incumbent.assignment);
      }
    }
  }

  /** A turn hurries, if it must, to leave the `waiting` decisions their share of the moves that are left. */
  private takeTurn(
    { size, annealing, schedule }: PartSearch,
    effort: number,
    waiting: number,
    meter: Meter,
  ): void {
    annealing.begin();
    for (let progress = 0; progress < 1;) {
      const moveCount = meter.take();
      const affordable = meter.movesLeft / (size * (1 - progress) + waiting);
      const step = moveCount / (size * Math.min(effort, affordable));
      schedule.advance(annealing, moveCount, progress, step);
      progress += step;
    }
    annealing.end();
  }
}
