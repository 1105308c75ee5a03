import { and, eq, inArray } from 'drizzle-orm';
import type { RepairPlan } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { versions } from '@/server/db/schema/versions';
import { loadVersion } from '@/server/db/version-store';
import { readTerm, type TermInput } from '../access';
import { askerIn } from '../asker';
import { fitted, reckon } from '../compiled';
import type { Context } from '../context';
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

/** The fewest changes that fit a version's timetable to the term and the bookings of today. */
export async function planVersionRepair(
  context: Context,
  { termId, versionId }: VersionInput,
): Promise<{ score: Score; plan: RepairPlan }> {
  const { term, ...subject } = await readTerm(context, termId, ['coordinator'], async (access) => {
    const { timetable } = await findVersion(access, versionId);
    const problem = await loadBookedProblem(access.tx, access.term);
    return { term: access.term, problem, timetable: await fitted(problem, timetable) };
  });
  return {
    score: await reckon(context, term, 'score', subject),
    plan: await context.assistant.ask('repair', subject, undefined, askerIn(context, term)),
  };
}
