import { isRefusal } from '@/domain/refusal';
import { compile } from '@/server/solver/scoring/compile';
import { Search } from '@/server/solver/search/search';
import {
  type Found,
  type SearchReport,
  type SearchResult,
  type SearchTask,
  meetsTarget,
  now,
} from './search-task';

const REPORT_EVERY_MS = 100;
const REST_MS = 20;

/** Watches over one search: holds it to its limits, and reports as it goes. */
class SearchThread {
  private readonly search: Search;
  private readonly began: number;
  private rested = 0;
  private foundAt = 0;
  private seenRevision = 0;
  private reportedAt = -Infinity;
  private reportedRevision = 0;

  constructor(private readonly task: SearchTask) {
    this.search = new Search(compile(task.problem), task);
    this.began = now();
  }

  run(): SearchResult {
    const { search } = this;
    let ending: Pick<SearchResult, 'last' | 'refused'>;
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
    if (this.noteImprovement(time) && meetsTarget(search.score(), task.target)) return 0;
    this.restIfAsked();
    if (this.isOver()) return 0;
    if (time - this.reportedAt >= REPORT_EVERY_MS) this.report(time);
    // With a budget of moves the clock must not steer the search, or it could not be repeated.
    if (task.moves !== Infinity || moves === 0) return task.moves - moves;
    return ((task.deadline - time) * moves) / (now() - this.began - this.rested);
  }

  private isOver(): boolean {
    return now() >= this.task.deadline || Atomics.load(this.task.stop, 0) === 1;
  }

  private restIfAsked(): void {
    const { rest } = this.task;
    if (!rest || Atomics.load(rest, 0) === 0) return;
    const since = now();
    this.report(since);
    while (Atomics.load(rest, 0) === 1 && !this.isOver()) Atomics.wait(rest, 0, 1, REST_MS);
    this.rested += now() - since;
  }

  private noteImprovement(time: number): boolean {
    if (this.search.revision === this.seenRevision) return false;
    this.seenRevision = this.search.revision;
    this.foundAt = time;
    return true;
  }

  private report(time: number): void {
    const best = this.reportedRevision === this.seenRevision ? undefined : this.best();
    this.task.reports.postMessage({ moves: this.search.meter.moves, best } satisfies SearchReport);
    this.reportedAt = time;
    this.reportedRevision = this.seenRevision;
  }

  private best(): Found {
    return { ...this.search.best(), foundAt: this.foundAt };
  }
}

/** The solver thread's entry point. */
export default function runThread(task: SearchTask): SearchResult {
  return new SearchThread(task).run();
}
