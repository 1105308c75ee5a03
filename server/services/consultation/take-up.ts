import { and, desc, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { objections } from '@/server/db/schema/consultations';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { conflict, type TermAccess, writeTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { latestPublished, type Version } from '../versions/open-version';
import { findObjection, objectionInput } from './list-objections';
import { consultationIn, currentRound } from './round';

/** `name` is for the draft, if one has to be made. */
export const takeUpInput = objectionInput.extend({ name: nameSchema });

/** One in which other objections have been taken up since the version was published. */
async function draftUnderWay(
  { tx, term }: TermAccess,
  since: Version,
): Promise<string | undefined> {
  const rows = await tx
    .select({ id: drafts.id, createdAt: drafts.createdAt, round: objections.answeredInRound })
    .from(objections)
    .innerJoin(drafts, and(eq(drafts.id, objections.draftId), isLiveDraft))
    .where(eq(objections.termId, term.id))
    .orderBy(desc(drafts.updatedAt));
  return rows.find(
    ({ createdAt, round }) =>
      round === since.number || createdAt > (since.publishedAt ?? createdAt),
  )?.id;
}

/** The draft in which to meet an objection. After publishing, a round's requests share one copy of that version. */
export function takeUp(
  context: Context,
  { termId, objectionId, name }: z.infer<typeof takeUpInput>,
): Promise<{ draftId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    await findObjection(access, objectionId);
    const consultation = await consultationIn(access, await currentRound(access));
    if (consultation) return { draftId: consultation.draftId };
    const version = await latestPublished(tx, termId);
    if (!version) throw conflict('consultation.refusals.noDraft');
    const underWay = await draftUnderWay(access, version);
    if (underWay) return { draftId: underWay };
    const problem = await loadBookedProblem(tx, term);
    const { timetable } = version;
    const score = await reckon(context, term, 'score', { problem, timetable });
    const { draftId } = await addDraft(access, name, problem, timetable, score);
    await tx.update(objections).set({ draftId }).where(eq(objections.id, objectionId));
    return { draftId };
  });
}
