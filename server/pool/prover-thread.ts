import { parentPort, workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { assess } from '@/server/solver/assess';
import { toAssignment } from '@/server/solver/assignment';
import { compile } from '@/server/solver/compile';
import { exactSizeOf, MOST_USEFUL_SIZE } from '@/server/solver/exact/size';
import { type ExactResult, solveExactly } from '@/server/solver/exact/solve-exactly';
import { rulesInForce } from '@/server/solver/rules-in-force';
import type { Solution } from '@/server/solver/search';

export interface ProverTask {
  problem: Problem;
  from: Timetable;
  /** Shared with the caller, who sets it to 1 to have the attempt under way given up. */
  giveUp: Int32Array;
  /** Once HiGHS has grown past this, it ends with the bound that it has. */
  megabytes?: number;
}

export interface Attempt {
  cutOff: number;
  feasibilityOnly: boolean;
}

export type ProverNews =
  | { is: 'ready' | 'too-large' }
  | { is: 'left-out'; kinds: string[] }
  | { is: 'bound'; bound: number }
  | { is: 'found'; solution: Solution }
  | ({ is: 'ended' } & Pick<ExactResult, 'status' | 'bound'>);

function tell(news: ProverNews): void {
  parentPort?.postMessage(news);
}

async function serve({ problem, from, giveUp, megabytes = Infinity }: ProverTask): Promise<void> {
  const model = compile(problem);
  if (exactSizeOf(model, from) > MOST_USEFUL_SIZE) return tell({ is: 'too-large' });
  const highs = await loadHighs();
  const offer = (timetable: Timetable): void => {
    const { score } = assess(model, toAssignment(model.instance, timetable));
    if (score.feasible) tell({ is: 'found', solution: { timetable, score } });
  };
  parentPort?.on('message', (attempt: Attempt) => {
    const { status, bound, timetable } = solveExactly(highs, model, {
      ...attempt,
      from,
      onBuilt: (leftOut) => {
        const rules = rulesInForce(problem).filter(({ id }) => leftOut.includes(id));
        tell({ is: 'left-out', kinds: [...new Set(rules.map(({ kind }) => kind))] });
      },
      onBound: (reached) => tell({ is: 'bound', bound: reached }),
      onTimetable: offer,
      shouldStop: () => Atomics.load(giveUp, 0) === 1 || highs.memoryBytes > megabytes * 2 ** 20,
    });
    if (timetable) offer(timetable);
    tell({ is: 'ended', status, bound });
  });
  tell({ is: 'ready' });
}

await serve(workerData as ProverTask);
