import { isDeepStrictEqual } from 'node:util';
import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Problem } from '@/domain/problem';
import type { RunPoint } from '@/domain/run';
import { recentProblem } from '@/server/db/recent-problems';
import { runPoints, runs } from '@/server/db/schema/runs';
import type { Report } from '@/server/pool/reckonings';
import { loadElsewhere } from '@/server/db/bookings/load-bookings';
import { found, readTerm, type TermAccess, termInput } from '../access';
import type { Context } from '../context';
import { reckon } from '../compiled';
import { RUN_SUMMARY, type RunSummary } from './list-runs';
import { placeInQueue } from './run-limits';

export const runInput = termInput.extend({ runId: z.uuid() });
export type RunInput = z.infer<typeof runInput>;

export interface RunDetail extends RunSummary {
  points: RunPoint[];
  /** In the queue, from 1; null unless it is waiting there. */
  place: number | null;
  /** Null until the first timetable arrives. */
  best: Report | null;
  /** Whether the set-up, the answers or other departments' bookings have changed since it started. */
  outdated: boolean;
}

export function isRun({ termId, runId }: RunInput): SQL | undefined {
  return and(eq(runs.termId, termId), eq(runs.id, runId));
}

/** A run's page asks again at every improvement. Only an erasure changes it, and raises the revision. */
export function problemOfRun(
  { tx, term }: Pick<TermAccess, 'tx' | 'term'>,
  runId: string,
): Promise<Problem> {
  return recentProblem(runId, String(term.revision), async () => {
    const isIt = isRun({ termId: term.id, runId });
    return found(await tx.select({ problem: runs.problem }).from(runs).where(isIt)).problem;
  });
}

export async function getRun(context: Context, input: RunInput): Promise<RunDetail> {
  const { department, problem, timetable, ...detail } = await readTerm(
    context,
    input.termId,
    ['coordinator'],
    async ({ tx, term }) => {
      const { timetable, ...run } = found(
        await tx
          .select({ ...RUN_SUMMARY, timetable: runs.timetable })
          .from(runs)
          .where(isRun(input)),
      );
      const problem = await problemOfRun({ tx, term }, run.id);
      const { seconds, cost, feasible } = runPoints;
      const points = await tx
        .select({ seconds, cost, feasible })
        .from(runPoints)
        .where(eq(runPoints.runId, run.id))
        .orderBy(runPoints.id);
      return {
        ...run,
        points,
        place: run.status === 'queued' ? await placeInQueue(tx, run.id) : null,
        department: term,
        problem,
        timetable,
        outdated:
          run.termRevision !== term.revision ||
          !isDeepStrictEqual(problem.elsewhere, await loadElsewhere(tx, term)),
      };
    },
  );
  const best = timetable && (await reckon(context, department, 'report', { problem, timetable }));
  return { ...detail, best };
}
