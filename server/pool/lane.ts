import { COST_TOLERANCE } from '@/domain/score';
import { compile } from '@/server/solver/compile';
import { Search } from '@/server/solver/search';
import { type LaneReport, type LaneTask, now } from './lane-task';

const REPORT_EVERY_MS = 100;

/** Reference costs are quoted to four decimals, and a target copied from one should be met. */
const TARGET_SLACK = 5e-5;

/** The solver thread's entry point: searches until a limit is reached, reporting as it goes. */
export default function runLane(task: LaneTask): Required<LaneReport> {
  const search = new Search(compile(task.problem), task.from, task.seed, task.lane);
  const began = now();
  const isRepeatable = task.moves !== Infinity;
  let [foundAt, reportedAt] = [began, -Infinity];
  let [seenRevision, reportedRevision] = [0, 0];

  for (
    let time = began;
    time < task.deadline && search.moves < task.moves && Atomics.load(task.stop, 0) === 0;
    time = now()
  ) {
    if (search.revision !== seenRevision) {
      [seenRevision, foundAt] = [search.revision, time];
      const { feasible, cost } = search.score();
      if (feasible && (cost <= task.target + TARGET_SLACK || cost <= COST_TOLERANCE)) break;
    }
    if (time - reportedAt >= REPORT_EVERY_MS) {
      const best = reportedRevision === seenRevision ? undefined : { ...search.best(), foundAt };
      task.reports.postMessage({ moves: search.moves, best } satisfies LaneReport);
      [reportedAt, reportedRevision] = [time, seenRevision];
    }
    // With a budget of moves the clock must not steer the search, or it could not be repeated.
    const pace = search.moves === 0 ? Infinity : search.moves / (time - began);
    if (!search.advance(isRepeatable ? task.moves - search.moves : (task.deadline - time) * pace))
      break;
  }
  if (search.revision !== seenRevision) foundAt = now();
  return { moves: search.moves, best: { ...search.best(), foundAt } };
}
