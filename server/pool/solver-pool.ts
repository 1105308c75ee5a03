import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { packagePath } from '@/server/package-path';
import type { LaneResult, LaneTask } from './lane-task';
import { type Progress, Solve, type SolveRequest } from './solve';

/** Worker threads to solve on. */
export class SolverPool {
  private readonly piscina: Piscina<LaneTask, LaneResult>;

  /** `niceness` makes the threads give way to others, where the system allows it. */
  constructor(
    readonly threads = availableParallelism(),
    niceness = 0,
  ) {
    this.piscina = new Piscina({
      filename: packagePath('dist/lane.js'),
      minThreads: threads,
      maxThreads: threads,
      niceIncrement: process.platform === 'linux' ? niceness : 0,
    });
  }

  solve(request: SolveRequest): Promise<Progress> {
    return new Solve(this.piscina, this.threads, request).run();
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
