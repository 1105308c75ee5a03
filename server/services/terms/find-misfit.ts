import { type Judged, reasonsOfMisfit } from '@/domain/misfit';
import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import { withElsewhere } from '@/server/db/bookings/load-bookings';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermInput } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { latestPublished } from '../versions/open-version';

const MOST_LISTED = 200;

export interface Misfit {
  versionId: string;
  number: number;
  reasons: Sentence[];
  /** Listed or not. */
  count: number;
}

/** Worked out once for as long as the store keeps handing out the same term. */
const known = new WeakMap<Problem, Misfit>();

/** Why the published version no longer fits the set-up; null if it does, or if there is none. */
export async function findMisfit(context: Context, { termId }: TermInput): Promise<Misfit | null> {
  const opened = await readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const version = await latestPublished(tx, termId);
    return version && { term, version, problem: await loadProblem(tx, term) };
  });
  if (!opened) return null;
  const { term, version, problem } = opened;
  const judgedIn = async (state: Problem): Promise<Judged> => ({
    problem: state,
    ...(await reckon(context, term, 'report', { problem: state, timetable: version.timetable })),
  });
  let misfit = known.get(problem);
  if (misfit?.versionId !== version.id) {
    // Clashes with other departments have a notice of their own, so the bookings stay as they were.
    const today = withElsewhere(problem, version.problem.elsewhere);
    const reasons = reasonsOfMisfit(await judgedIn(version.problem), await judgedIn(today));
    misfit = {
      versionId: version.id,
      number: version.number ?? 0,
      reasons: reasons.slice(0, MOST_LISTED),
      count: reasons.length,
    };
    known.set(problem, misfit);
  }
  return misfit.count > 0 ? misfit : null;
}
