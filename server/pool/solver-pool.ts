import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { badInput, codeOf } from '@/domain/refusal';
import { packagePath } from '@/server/package-path';
import { tableMegabytes } from '@/server/solver/engine/table-size';
import type { SearchResult, SearchTask } from './search-task';
import { ProvingSolve } from './proving-solve';
import { type Progress, Solve, type SolveRequest } from './solve';

/** Worker threads to solve on. */
export class SolverPool {
  private readonly piscina: Piscina<SearchTask, SearchResult>;

  /** `niceness` makes the threads give way to others, where the system allows it. `megabytes` limits each. */
  constructor(
    readonly threads = availableParallelism(),
    niceness = 0,
    private readonly megabytes?: number,
  ) {
    this.piscina = new Piscina({
      filename: packagePath('dist/search-thread.js'),
      minThreads: threads,
      maxThreads: threads,
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
      niceIncrement: process.platform === 'linux' ? niceness : 0,
    });
  }

  async solve(request: SolveRequest): Promise<Progress> {
    const { megabytes = Infinity } = this;
    const tooLarge = badInput('runs.outOfMemory', { megabytes });
    if (tableMegabytes(request.problem) > megabytes) throw tooLarge;
    const search = (asked: SolveRequest): Promise<Progress> =>
      new Solve(this.piscina, this.threads, asked).run();
    const solving = request.prove
      ? new ProvingSolve(search, request, this.megabytes).run()
      : search(request);
    return solving.catch((error: unknown) => {
      throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' && this.megabytes ? tooLarge : error;
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
