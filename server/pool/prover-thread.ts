import { parentPort, workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { assess } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { Relaxations } from '@/server/solver/exact/relaxations';
import type { ExactResult } from '@/server/solver/exact/solve-exactly';
import type { Solution } from '@/server/solver/search/search';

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
  | { is: 'ready'; unavoidable: Sentence[] }
  | { is: 'bound'; bound: number; leftOut: string[] }
  | { is: 'found'; solution: Solution }
  | { is: 'ended'; status: ExactResult['status'] };

function tell(news: ProverNews): void {
  parentPort?.postMessage(news);
}

async function serve({ problem, from, giveUp, megabytes = Infinity }: ProverTask): Promise<void> {
  const model = compile(problem);
  const highs = await loadHighs();
  const relaxations = new Relaxations(highs, model, from);
  const kindOf = new Map(model.rules.map(({ rule }) => [rule.id, rule.kind]));
  const offer = (timetable: Timetable): void => {
    const { score } = assess(model, toAssignment(model.instance, timetable));
    if (score.feasible) tell({ is: 'found', solution: { timetable, score } });
  };
  parentPort?.on('message', (attempt: Attempt) => {
    const { status, timetable } = relaxations.tighten({
      ...attempt,
      onBound: (bound, ids) =>
        tell({
          is: 'bound',
          bound,
          leftOut: [...new Set(ids.flatMap((id) => kindOf.get(id) ?? []))],
        }),
      onTimetable: offer,
      shouldStop: () => Atomics.load(giveUp, 0) === 1 || highs.memoryBytes > megabytes * 2 ** 20,
    });
    if (timetable) offer(timetable);
    tell({ is: 'ended', status });
  });
  tell({ is: 'ready', unavoidable: relaxations.unavoidable });
}

await serve(workerData as ProverTask);
