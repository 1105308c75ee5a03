import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { Problem } from '@/domain/problem';
import { isBetter } from '@/domain/score';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { packagePath } from '@/server/package-path';
import type { Solution } from '@/server/solver/search';
import { type LaneReport, type LaneTask, now } from './lane-task';

export interface SolveRequest {
  problem: Problem;
  from?: Timetable;
  seed: number;
  /** Limits: the first one reached ends the solve. `moves` counts all threads together. */
  seconds?: number;
  moves?: number;
  target?: number;
  /** Ends the solve early; it still returns its best. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Progress extends Solution {
  seconds: number;
  secondsToBest: number;
  moves: number;
}

type Best = Required<LaneReport>['best'];

function bestOf(candidates: Best[]): Best {
  return candidates.reduce((best, candidate) =>
    isBetter(candidate.score, best.score) ? candidate : best,
  );
}

/** Solves on worker threads: an independent search on each, and the best of them wins. */
export class SolverPool {
  private readonly piscina: Piscina<LaneTask, Required<LaneReport>>;

  constructor(readonly threads = availableParallelism()) {
    this.piscina = new Piscina({
      filename: packagePath('dist/lane.js'),
      minThreads: threads,
      maxThreads: threads,
    });
  }

  async solve(request: SolveRequest): Promise<Progress> {
    const {
      problem,
      from = EMPTY_TIMETABLE,
      seed,
      seconds = Infinity,
      moves = Infinity,
      target = -Infinity,
      signal,
    } = request;
    const began = now();
    const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const stopLanes = (): void => void Atomics.store(stop, 0, 1);
    if (signal?.aborted) stopLanes();
    signal?.addEventListener('abort', stopLanes);

    const movesByLane = new Array<number>(this.threads).fill(0);
    let leader: Best | undefined;
    const progressOf = ({ foundAt, ...solution }: Best): Progress => ({
      ...solution,
      seconds: (now() - began) / 1000,
      secondsToBest: (foundAt - began) / 1000,
      moves: movesByLane.reduce((sum, made) => sum + made, 0),
    });

    const runLane = async (lane: number): Promise<Best> => {
      const { port1: reports, port2: inbox } = new MessageChannel();
      inbox.on('message', (report: LaneReport) => {
        movesByLane[lane] = report.moves;
        if (report.best) leader = bestOf([leader ?? report.best, report.best]);
        if (leader) request.onProgress?.(progressOf(leader));
      });
      const share = Math.ceil((moves - lane) / this.threads);
      const task = {
        problem,
        from,
        seed,
        lane,
        deadline: began + seconds * 1000,
        moves: share,
        target,
        stop,
        reports,
      };
      try {
        const result = await this.piscina.run(task, { transferList: [reports] });
        movesByLane[lane] = result.moves;
        // One lane's end is everyone's, except where timing would then change a repeatable result.
        if (moves === Infinity) stopLanes();
        return result.best;
      } finally {
        inbox.close();
      }
    };

    try {
      const results = await Promise.all(movesByLane.map((_, lane) => runLane(lane)));
      return progressOf(
        bestOf(
          moves === Infinity
            ? results.toSorted((first, second) => first.foundAt - second.foundAt)
            : results,
        ),
      );
    } finally {
      stopLanes();
      signal?.removeEventListener('abort', stopLanes);
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
