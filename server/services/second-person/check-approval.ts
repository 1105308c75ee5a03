import { and, eq } from 'drizzle-orm';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { reviews, type versions } from '@/server/db/schema/versions';
import type { TermAccess } from '../access';
import { signatoriesOf } from './signatories';

type Submission = Pick<typeof versions.$inferSelect, 'id' | 'submittedById'>;

function obstacleTo(
  approverId: string | null,
  { submittedById }: Submission,
  signatories: Set<string> | null,
): Sentence | null {
  if (!signatories) return null;
  if (!approverId || !signatories.has(approverId)) return { key: 'refusals.notSignatory' };
  if (approverId === submittedById) return { key: 'refusals.secondPersonNeeded' };
  return submittedById && signatories.has(submittedById)
    ? null
    : { key: 'refusals.submitterNotSignatory' };
}

/** Why the caller's approval would not be a second person's, where one is required. */
export async function whyNotApprove(
  { tx, term, actor }: TermAccess,
  version: Submission,
): Promise<Sentence | null> {
  return obstacleTo(actor.id, version, await signatoriesOf(tx, term.departmentId));
}

/** Whether a version has the approval that its department requires today. */
export async function hasEnoughApproval(
  tx: Database,
  departmentId: string,
  version: Submission,
): Promise<boolean> {
  const signatories = await signatoriesOf(tx, departmentId);
  const approvals = await tx
    .select({ userId: reviews.userId })
    .from(reviews)
    .where(and(eq(reviews.versionId, version.id), eq(reviews.decision, 'approved')));
  return approvals.some(({ userId }) => !obstacleTo(userId, version, signatories));
}
