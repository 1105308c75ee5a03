import type { Meter } from '../search/meter';
import { MoveMix } from '../moves/move-mix';
import { partsOf } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';
import type { CostScale } from './cost-scale';
import { GuidedWalk } from './guided-walk';
import type { Incumbent } from './incumbent';
import { Cooling, Reheating, Roaming, type Schedule } from './schedules';

/** The most open decisions of a part that roams. */
const SMALL = 200;

interface Worker {
  size: number;
  walk: GuidedWalk;
  schedule: Schedule;
}

/** Lowers the cost, in passes that give each part of the term a turn. Only the meter ends it. */
export class Improving {
  private readonly workers: Worker[];
  private readonly size: number;

  /** `untangling` is the moves for each open decision that it took to become feasible. */
  constructor(
    private readonly context: MoveContext,
    private readonly incumbent: Incumbent,
    scale: CostScale,
    untangling: number,
  ) {
    this.workers = partsOf(context.engine, context.freedom).flatMap((part) => {
      const moves = new MoveMix(context, part);
      const { size } = moves;
      if (size === 0) return [];
      const schedule = moves.isByClass
        ? new Reheating(scale)
        : size <= SMALL
          ? new Roaming(scale, size)
          : new Cooling(scale, size, untangling);
      const walk = new GuidedWalk(context, incumbent, scale, part, moves, schedule.tolls);
      return { size, walk, schedule };
    });
    this.size = this.workers.reduce((sum, { size }) => sum + size, 0);
  }

  run(meter: Meter): void {
    if (this.size === 0) return;
    const largest = this.workers.reduce((one, other) => (other.size > one.size ? other : one));
    const { first, growth, lastOf } = largest.schedule.turns;
    for (let effort = first; ; effort *= growth) {
      const isLast = effort > first && effort * this.size * lastOf > meter.movesLeft;
      let waiting = this.size;
      for (const worker of this.workers) {
        waiting -= worker.size;
        this.takeTurn(worker, isLast ? Infinity : effort, waiting, meter);
        // Another part's gains only show against the best if this one is at its own.
        if (this.workers.length > 1) this.context.engine.load(this.incumbent.assignment);
      }
    }
  }

  /** A turn hurries, if it must, to leave the `waiting` decisions their share of the moves that are left. */
  private takeTurn(
    { size, walk, schedule }: Worker,
    effort: number,
    waiting: number,
    meter: Meter,
  ): void {
    walk.begin();
    for (let progress = 0; progress < 1;) {
      const moveCount = meter.take();
      const affordable = meter.movesLeft / (size * (1 - progress) + waiting);
      const step = moveCount / (size * Math.min(effort, affordable));
      schedule.advance(walk, moveCount, progress, step);
      progress += step;
    }
    walk.end();
  }
}
