import type { Meter } from '../meter';
import { MoveMix } from '../moves/move-mix';
import { partsOf } from '../moves/parts';
import type { Workbench } from '../moves/workbench';
import type { CostScale } from './cost-scale';
import { GuidedWalk } from './guided-walk';
import type { Incumbent } from './incumbent';
import { Cooling, Roaming, type Schedule } from './schedules';

/** The most open decisions of a part that roams. */
const SMALL = 200;

/** Moves in a turn for each open decision: few at first, for an early answer, then more. */
const FIRST_EFFORT = 200;
const GROWTH = 4;
/** A pass takes all that is left, once that would not pay for so many like it. */
const PASSES_LEFT = 6;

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
    private readonly bench: Workbench,
    private readonly incumbent: Incumbent,
    scale: CostScale,
    untangling: number,
  ) {
    this.workers = partsOf(bench.engine, bench.freedom).flatMap((part) => {
      const moves = new MoveMix(bench, part);
      const { size } = moves;
      if (size === 0) return [];
      const schedule =
        size <= SMALL ? new Roaming(scale, size) : new Cooling(scale, size, untangling);
      const walk = new GuidedWalk(bench, incumbent, scale, part, moves, schedule.tolls);
      return { size, walk, schedule };
    });
    this.size = this.workers.reduce((sum, { size }) => sum + size, 0);
  }

  run(meter: Meter): void {
    for (let effort = FIRST_EFFORT; this.size > 0; effort *= GROWTH) {
      const isLast = effort > FIRST_EFFORT && effort * this.size * PASSES_LEFT > meter.movesLeft;
      let waiting = this.size;
      for (const worker of this.workers) {
        waiting -= worker.size;
        this.takeTurn(worker, isLast ? Infinity : effort, waiting, meter);
        // Another part's gains only show against the best if this one is at its own.
        if (this.workers.length > 1) this.bench.engine.load(this.incumbent.assignment);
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
