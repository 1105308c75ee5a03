import { eq, lt } from 'drizzle-orm';
import { type Change, changesBetween } from '@/domain/changes';
import { rolesIn } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import { reviews, versions } from '@/server/db/schema/versions';
import type { Report } from '@/server/pool/reckonings';
import type { Outcome } from '@/server/solver/scoring/outcomes';
import { readTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { viewWithoutPrivateLabels } from '../privacy/private-labels';
import { whyNotApprove } from '../second-person/check-approval';
import type { VersionSummary } from './list-versions';
import {
  findVersion,
  isOutdated,
  predecessorOf,
  type Version,
  type VersionInput,
} from './open-version';
import { type Review, sentBack } from './sent-back';

export interface VersionDetail extends VersionSummary {
  report: Report;
  outcomes: Outcome[];
  /** Null for a term's first version. */
  since: { number: number; changes: Change[] } | null;
  /** If the submission before this one was sent back: why, and what has changed since. */
  sentBack: { review: Review; changes: Change[] } | null;
  reviews: Review[];
  outdated: boolean;
  /** Where a second person is required and the caller is not one. */
  whyNotApprove: Sentence | null;
}

export function getVersion(
  context: Context,
  { termId, versionId }: VersionInput,
): Promise<VersionDetail> {
  return readTerm(context, termId, ['coordinator', 'approver'], async (access) => {
    const version = await findVersion(access, versionId);
    const { problem, timetable, ...summary } = version;
    const report = await reckon(context, access.term, 'report', { problem, timetable });
    const isCoordinator = rolesIn(access.actor, access.term.departmentId).includes('coordinator');
    const erased = new Set(version.erasedProfessorIds);
    const earlier = await predecessorOf(access.tx, version);
    const returned = await sentBack(
      access.tx,
      termId,
      lt(versions.submittedAt, version.submittedAt),
    );
    const changesSince = async (other: Version): Promise<Change[]> =>
      changesBetween(await reckon(context, access.term, 'view', other), report.view);
    return {
      ...summary,
      report: {
        ...report,
        // Without someone's answers it would score otherwise than it did when it was approved.
        score: erased.size > 0 ? version.score : report.score,
        view: isCoordinator ? report.view : viewWithoutPrivateLabels(report.view),
      },
      outcomes: (await reckon(context, access.term, 'outcomes', version)).filter(
        ({ professorId }) => !erased.has(professorId),
      ),
      since: earlier?.number
        ? {
            number: earlier.number,
            changes: await changesSince(earlier),
          }
        : null,
      sentBack: returned && {
        review: returned,
        changes: await changesSince(await findVersion(access, returned.versionId)),
      },
      reviews: await access.tx
        .select()
        .from(reviews)
        .where(eq(reviews.versionId, versionId))
        .orderBy(reviews.at),
      outdated: await isOutdated(context, access, version),
      whyNotApprove: await whyNotApprove(access, version),
    };
  });
}
