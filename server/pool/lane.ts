import { isRefusal } from '@/domain/refusal';
import { COST_TOLERANCE } from '@/domain/score';
import { compile } from '@/server/solver/compile';
import { Search } from '@/server/solver/search';
import { type Found, type LaneReport, type LaneResult, type LaneTask, now } from './lane-task';

const REPORT_EVERY_MS = 100;

/** Reference costs are quoted to four decimals, and a target copied from one should be met. */
const TARGET_SLACK = 5e-5;

/** Watches over one search: holds it to its limits, and reports as it goes. */
class Lane {
  private readonly search: Search;
  private readonly began: number;
  private foundAt = 0;
  private seenRevision = 0;
  private reportedAt = -Infinity;
  private reportedRevision = 0;

  constructor(private readonly task: LaneTask) {
    this.search = new Search(compile(task.problem), task);
    this.began = now();
  }

  run(): LaneResult {
    const { search } = this;
    let ending: Pick<LaneResult, 'last' | 'refused'>;
    try {
      ending = search.run(() => this.allowance()) === 'ended' ? { last: search.last() } : {};
    } catch (error) {
      if (!isRefusal(error)) throw error;
      ending = { refused: error.sentence };
    }
    this.noteImprovement(now());
    return {
      moves: search.meter.moves,
      best: this.best(),
      statistics: search.statistics,
      ...ending,
    };
  }

  private allowance(): number {
    const { task, search } = this;
    const { moves } = search.meter;
    const time = now();
    if (this.noteImprovement(time)) {
      const { feasible, cost } = search.score();
      if (feasible && (cost <= task.target + TARGET_SLACK || cost <= COST_TOLERANCE)) return 0;
    }
    if (time >= task.deadline || Atomics.load(task.stop, 0) === 1) return 0;
    if (time - this.reportedAt >= REPORT_EVERY_MS) this.report(time);
    // With a budget of moves the clock must not steer the search, or it could not be repeated.
    if (task.moves !== Infinity || moves === 0) return task.moves - moves;
    return ((task.deadline - time) * moves) / (time - this.began);
  }

  private noteImprovement(time: number): boolean {
    if (this.search.revision === this.seenRevision) return false;
    this.seenRevision = this.search.revision;
    this.foundAt = time;
    return true;
  }

  private report(time: number): void {
    const best = this.reportedRevision === this.seenRevision ? undefined : this.best();
    this.task.reports.postMessage({ moves: this.search.meter.moves, best } satisfies LaneReport);
    this.reportedAt = time;
    this.reportedRevision = this.seenRevision;
  }

  private best(): Found {
    return { ...this.search.best(), foundAt: this.foundAt };
  }
}

/** The solver thread's entry point. */
export default function runLane(task: LaneTask): LaneResult {
  return new Lane(task).run();
}
