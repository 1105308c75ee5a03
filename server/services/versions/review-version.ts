import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { badInput } from '@/domain/refusal';
import { DECISIONS } from '@/domain/version';
import { reviews, versions } from '@/server/db/schema/versions';
import { conflict, writeTerm } from '../access';
import type { Context } from '../context';
import { tellOfReview } from '../inbox/tell-of-review';
import { record } from '../record';
import { whyNotApprove } from '../second-person/check-approval';
import { findVersion, isOutdated, versionInput } from './open-version';

export const reviewInput = versionInput.extend({
  decision: z.enum(DECISIONS),
  comment: noteSchema.trim().default(''),
});

/** One approval is enough; until it is published, any approver may still send it back. */
export function reviewVersion(
  context: Context,
  { termId, versionId, decision, comment }: z.infer<typeof reviewInput>,
): Promise<void> {
  return writeTerm(context, termId, ['approver'], async (access) => {
    const { tx, actor } = access;
    const version = await findVersion(access, versionId);
    if (version.status !== 'submitted' && version.status !== 'approved')
      throw conflict('refusals.reviewOver');
    if (decision === 'returned' && comment === '') throw badInput('refusals.commentNeeded');
    if (decision === 'approved' && (await isOutdated(context, access, version)))
      throw conflict('refusals.versionOutdated');
    const obstacle = decision === 'approved' && (await whyNotApprove(access, version));
    if (obstacle) throw conflict(obstacle.key);

    const isOwn = version.submittedById === actor.id;
    const approvesOwn = isOwn && decision === 'approved';
    const selfApproved = approvesOwn && (version.status === 'submitted' || version.selfApproved);
    await tx
      .insert(reviews)
      .values({ versionId, userId: actor.id, userName: actor.name, isOwn, decision, comment });
    await tx
      .update(versions)
      .set({ status: decision, selfApproved })
      .where(eq(versions.id, versionId));
    await record(access, 'reviews', decision, {
      name: version.name,
      ...(approvesOwn && { own: 'true' }),
    });
    await tellOfReview(context, access, decision, version, comment);
  });
}
