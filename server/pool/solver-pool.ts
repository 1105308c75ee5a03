import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { packagePath } from '@/server/package-path';
import type { LaneResult, LaneTask } from './lane-task';
import { ProvingSolve } from './proving-solve';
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
    const search = (asked: SolveRequest): Promise<Progress> =>
      new Solve(this.piscina, this.threads, asked).run();
    return request.prove ? new ProvingSolve(search, request).run() : search(request);
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
