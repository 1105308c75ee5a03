import { MessageChannel } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import type { Problem } from '@/domain/problem';
import type { Proof } from '@/domain/proof';
import { Refusal } from '@/domain/refusal';
import { isBetter } from '@/domain/score';
import { isMultiStart, type Statistics, type Strategy } from '@/domain/strategy';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import type { SearchOptions, Solution } from '@/server/solver/search/search';
import {
  type Found,
  type SearchReport,
  type SearchResult,
  type SearchTask,
  now,
  sharedFlag,
} from './search-task';

export interface SolveRequest {
  problem: Problem;
  from?: Timetable;
  /** Without one, the default method. */
  strategy?: Strategy;
  seed: number;
  /** Limits: the first one reached ends the solve. `moves` counts all threads together. */
  seconds?: number;
  moves?: number;
  target?: number;
  /** Works out a bound as well, and ends on a proof. */
  prove?: boolean;
  /** The search goes on without the prover. */
  onProverError?: (error: unknown) => void;
  /** While it is 1, the second thread leaves its core to others. */
  rest?: Int32Array;
  /** Ends the solve early; it still returns its best. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Progress extends Solution {
  seconds: number;
  secondsToBest: number;
  moves: number;
  /** The strategy's phase under way, from 0. */
  phase: number;
  statistics: Statistics;
  /** Only if it was asked for. */
  proof?: Proof;
}

function bestOf(candidates: Found[]): Found {
  return candidates.reduce((best, candidate) =>
    isBetter(candidate.score, best.score) ? candidate : best,
  );
}

/** One solve: its threads, phase after phase, and the best that any of them has found. */
export class Solve {
  private readonly began = now();
  private readonly stop = sharedFlag();
  private readonly statistics: Statistics = { restarts: 0, lastImprovement: 0 };
  /** From threads that have ended, in a repeatable order; and from any report so far. */
  private readonly results: Found[] = [];
  private leader?: Found;
  private moves = 0;
  private phase = 0;

  constructor(
    private readonly piscina: Piscina<SearchTask, SearchResult>,
    private readonly threads: number,
    private readonly request: SolveRequest,
  ) {}

  async run(): Promise<Progress> {
    const { signal, strategy, from = EMPTY_TIMETABLE, moves } = this.request;
    const stopThreads = (): void => this.stopThreads();
    if (signal?.aborted) stopThreads();
    signal?.addEventListener('abort', stopThreads);
    try {
      if (strategy) await this.runStrategy(strategy, from);
      else await this.runThreads(Array.from({ length: this.threads }, () => ({ from })));
    } finally {
      stopThreads();
      signal?.removeEventListener('abort', stopThreads);
    }
    return this.progressOf(
      bestOf(
        moves === undefined
          ? this.results.toSorted((first, second) => first.foundAt - second.foundAt)
          : this.results,
      ),
    );
  }

  /** A multi-start phase splits its iterations between the threads (thesis 3.5.7); any other is one walk. */
  private async runStrategy(
    { phases, adaptiveRelaxation }: Strategy,
    start: Timetable,
  ): Promise<void> {
    let current: Partial<Solution> & { timetable: Timetable } = { timetable: start };
    for (const [position, method] of phases.entries()) {
      this.phase = position;
      const step = isMultiStart(method) ? Math.min(this.threads, method.iterations) : 1;
      const from = current.timetable;
      const results = await this.runThreads(
        Array.from({ length: step }, (_, first) => ({
          from,
          phase: { method, adaptiveRelaxation, share: { first, step } },
        })),
      );
      const [winner] = results.toSorted(
        (first, second) =>
          (first.last ?? first.best).score.cost - (second.last ?? second.best).score.cost,
      );
      this.statistics.restarts += results.reduce(
        (sum, { statistics }) => sum + statistics.restarts,
        0,
      );
      this.statistics.lastImprovement =
        winner.statistics.lastImprovement || this.statistics.lastImprovement;
      const refused = results.find((result) => result.refused)?.refused;
      if (refused) throw new Refusal('bad-input', refused);
      if (!winner.last || results.some(({ last }) => !last)) return;
      // A phase that builds anew may end worse than the one before it.
      if (!isMultiStart(method) || winner.last.score.cost < (current.score?.cost ?? Infinity))
        current = winner.last;
    }
  }

  private async runThreads(
    threads: Pick<SearchOptions, 'from' | 'phase'>[],
  ): Promise<SearchResult[]> {
    const movesLeft = (this.request.moves ?? Infinity) - this.moves;
    const results = await Promise.all(
      threads.map((options, thread) =>
        this.runThread(
          {
            ...options,
            stream: this.phase * this.threads + thread,
            rest: thread === 1 ? this.request.rest : undefined,
          },
          Math.ceil((movesLeft - thread) / threads.length),
        ),
      ),
    );
    this.results.push(...results.map(({ best }) => best));
    return results;
  }

  private async runThread(
    options: Omit<SearchOptions, 'seed'> & Pick<SearchTask, 'rest'>,
    moves: number,
  ): Promise<SearchResult> {
    const { problem, seed, seconds = Infinity, target = -Infinity } = this.request;
    const { port1: reports, port2: inbox } = new MessageChannel();
    let counted = 0;
    const hear = (report: SearchReport): void => {
      this.moves += report.moves - counted;
      counted = report.moves;
      if (report.best) this.leader = bestOf([this.leader ?? report.best, report.best]);
      if (this.leader) this.request.onProgress?.(this.progressOf(this.leader));
    };
    inbox.on('message', hear);
    const task = {
      ...options,
      problem,
      seed,
      moves,
      target,
      reports,
      deadline: this.began + seconds * 1000,
      stop: this.stop,
    };
    const result = await this.piscina
      .run(task, { transferList: [reports] })
      .finally(() => inbox.removeAllListeners('message').close());
    hear(result);
    // One thread's halt is everyone's, except where timing would then change a repeatable result.
    if (!result.last && moves === Infinity) this.stopThreads();
    return result;
  }

  private stopThreads(): void {
    Atomics.store(this.stop, 0, 1);
  }

  private progressOf({ foundAt, ...solution }: Found): Progress {
    const { began, moves, phase, statistics } = this;
    return {
      ...solution,
      seconds: (now() - began) / 1000,
      secondsToBest: (foundAt - began) / 1000,
      moves,
      phase,
      statistics: { ...statistics },
    };
  }
}
