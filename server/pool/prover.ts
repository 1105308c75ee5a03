import { Worker } from 'node:worker_threads';
import type { Proof } from '@/domain/proof';
import { COST_TOLERANCE, type Score } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import { packagePath } from '@/server/package-path';
import { BOUND_TOLERANCE } from '@/server/solver/exact/lattice';
import type { Solution } from '@/server/solver/search/search';
import { sharedFlag } from './search-task';
import type { Attempt, ProverNews, ProverTask } from './prover-thread';

interface Listener {
  onFound(solution: Solution): void;
  onError(error: unknown): void;
}

/** HiGHS on a thread of its own, and what it has shown so far. */
export class Prover {
  private state: 'unborn' | 'loading' | 'idle' | 'done' | Attempt = 'unborn';
  private worker?: Worker;
  private readonly giveUp = sharedFlag();
  private hasFailed = false;
  /** The cut-off under which it ran out of models. A lower one narrows them, and is worth another try. */
  private stuckAt = -Infinity;
  private unavoidable: Sentence[] = [];
  private bound = 0;
  private leftOut: string[] = [];
  private triedFeasibility = false;

  constructor(
    private readonly task: Omit<ProverTask, 'giveUp'>,
    private readonly listener: Listener,
  ) {}

  get isWorking(): boolean {
    return typeof this.state === 'object';
  }

  /** Whether it has shown all that it can. */
  get isDone(): boolean {
    return this.state === 'done';
  }

  prepare(): void {
    if (this.state !== 'unborn') return;
    this.state = 'loading';
    const workerData: ProverTask = { ...this.task, giveUp: this.giveUp };
    const resourceLimits = { maxOldGenerationSizeMb: this.task.megabytes };
    this.worker = new Worker(packagePath('dist/prover.js'), { workerData, resourceLimits })
      .on('message', (news: ProverNews) => this.hear(news))
      .on('error', (error) => {
        this.hasFailed = true;
        this.state = 'done';
        this.listener.onError(error);
      });
  }

  /** Sets it to show that nothing beats this score. An attempt on a worse one is given up first. */
  challenge({ feasible, cost }: Score): void {
    const cutOff = feasible ? cost : Infinity;
    if (typeof this.state === 'object' && cutOff < this.state.cutOff - COST_TOLERANCE)
      Atomics.store(this.giveUp, 0, 1);
    if (
      this.state !== 'idle' &&
      !(this.isDone && !this.hasFailed && cutOff < this.stuckAt - COST_TOLERANCE)
    )
      return;
    this.state = { cutOff, feasibilityOnly: !feasible && !this.triedFeasibility };
    this.triedFeasibility = true;
    Atomics.store(this.giveUp, 0, 0);
    this.worker?.postMessage(this.state);
  }

  /** Optimal is said only of a real score that meets the bound. */
  proofFor({ feasible, cost }: Score): Proof {
    const { bound, leftOut, hasFailed, unavoidable, task } = this;
    const known = {
      leftOut,
      hasPins: task.from.placements.some(({ pinned }) => pinned.length > 0),
      ...(unavoidable.length > 0 && { unavoidable }),
    };
    if (!feasible && bound === Infinity) return { ...known, verdict: 'impossible', bound: null };
    // A timetable in hand outweighs a bound that rules it out.
    if (feasible && cost < bound - BOUND_TOLERANCE)
      return { ...known, verdict: 'failed', bound: null };
    if (feasible && cost <= bound + BOUND_TOLERANCE)
      return { ...known, verdict: 'optimal', bound: cost };
    if (bound > 0 || (this.isDone && !hasFailed)) return { ...known, verdict: 'open', bound };
    return { ...known, verdict: hasFailed ? 'failed' : 'open', bound: null };
  }

  /** Ends the thread wherever it is, even inside HiGHS. */
  async close(): Promise<void> {
    await this.worker?.removeAllListeners('message').terminate();
  }

  private hear(news: ProverNews): void {
    const attempt = typeof this.state === 'object' ? this.state : undefined;
    switch (news.is) {
      case 'ready':
        this.unavoidable = news.unavoidable;
        this.state = 'idle';
        break;
      case 'bound':
        this.bound = news.bound;
        this.leftOut = news.leftOut;
        break;
      case 'found':
        // HiGHS cuts off at its own timetables, so they are no reason to start again.
        if (attempt) attempt.cutOff = Math.min(attempt.cutOff, news.solution.score.cost);
        this.listener.onFound(news.solution);
        break;
      case 'ended': {
        this.stuckAt = news.status === 'stopped' && attempt ? attempt.cutOff : -Infinity;
        const goesOn =
          news.status === 'stopped'
            ? Atomics.load(this.giveUp, 0) === 1
            : news.status === 'optimal' && attempt?.feasibilityOnly;
        this.state = goesOn ? 'idle' : 'done';
      }
    }
  }
}
