import { and, eq, inArray } from 'drizzle-orm';
import type { RepairPlan } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { versions } from '@/server/db/schema/versions';
import { loadVersion } from '@/server/db/version-store';
import { clashesElsewhere } from '@/server/solver/facts/clashes-elsewhere';
import { readTerm, type TermInput } from '../access';
import { askerIn } from '../asker';
import { fitted, reckon } from '../compiled';
import type { Context } from '../context';
import { withPlacements } from '../drafts/journal';
import { findVersion, type VersionInput } from '../versions/open-version';
import { newClashes, publishedClashes, type VersionClashes } from './find-clashes';

export interface TermClashes {
  published: VersionClashes | null;
  /** Of the version that awaits approval or publishing: what would now have it refused. */
  waiting: VersionClashes | null;
}

export function listClashes(context: Context, { termId }: TermInput): Promise<TermClashes> {
  return readTerm(context, termId, ['coordinator', 'approver'], async ({ tx, term }) => {
    const version = await loadVersion(
      tx,
      and(eq(versions.termId, termId), inArray(versions.status, ['submitted', 'approved'])),
    );
    const clashes = version ? await newClashes(tx, term, version) : [];
    return {
      published: await publishedClashes(tx, term),
      waiting: version && clashes.length > 0 ? { versionId: version.id, clashes } : null,
    };
  });
}

export interface VersionRepair {
  /** Before the plan. */
  score: Score;
  plan: RepairPlan;
  /** It may do so and not be feasible, if the version was approved with faults of its own. */
  endsClashes: boolean;
}

/** The fewest changes that fit a version's timetable to the term and the bookings of today. */
export async function planVersionRepair(
  context: Context,
  { termId, versionId }: VersionInput,
): Promise<VersionRepair> {
  const { term, ...subject } = await readTerm(context, termId, ['coordinator'], async (access) => {
    const { timetable } = await findVersion(access, versionId);
    const problem = await loadBookedProblem(access.tx, access.term);
    return { term: access.term, problem, timetable: await fitted(problem, timetable) };
  });
  const plan = await context.assistant.ask('repair', subject, undefined, askerIn(context, term));
  const left = clashesElsewhere(subject.problem, withPlacements(subject, plan.placements));
  return {
    score: await reckon(context, term, 'score', subject),
    plan,
    endsClashes: left.length === 0,
  };
}
