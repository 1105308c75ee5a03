import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import { conflict, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { tellOfPublishing } from '../inbox/tell-of-publishing';
import { record } from '../record';
import { hasEnoughApproval } from '../second-person/check-approval';
import { followPublished } from '../requests/follow-published';
import { followSharedTime } from '../sharing/follow-changes';
import { claimSharedTime } from '../sharing/refuse-clashes';
import { findVersion, isOutdated, latestPublished, type VersionInput } from './open-version';

export const setPublicInput = termInput.extend({ isPublic: z.boolean() });

export function publishVersion(
  context: Context,
  { termId, versionId }: VersionInput,
): Promise<{ number: number }> {
  return writeTerm(context, termId, ['coordinator', 'approver'], async (access) => {
    const { tx, actor, term } = access;
    const version = await findVersion(access, versionId);
    if (version.status !== 'approved') throw conflict('refusals.notApproved');
    if (await isOutdated(context, access, version)) throw conflict('refusals.versionOutdated');
    if (!(await hasEnoughApproval(tx, term.departmentId, version)))
      throw conflict('refusals.approvalLapsed');
    await claimSharedTime(access, version);
    const number = ((await latestPublished(tx, termId))?.number ?? 0) + 1;
    await tx
      .update(versions)
      .set({ status: 'published', number, publishedBy: actor.name, publishedAt: new Date() })
      .where(eq(versions.id, versionId));
    await record(access, 'terms', 'published', { number });
    await tellOfPublishing(context, access, { ...version, number });
    await followPublished(context, access);
    await followSharedTime(context, access, version);
    return { number };
  });
}

export function setPublic(
  context: Context,
  { termId, isPublic }: z.infer<typeof setPublicInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    await access.tx.update(terms).set({ isPublic }).where(eq(terms.id, termId));
    await record(access, 'terms', isPublic ? 'madePublic' : 'madePrivate');
  });
}
