import { and, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { badInput } from '@/domain/refusal';
import { versions } from '@/server/db/schema/versions';
import { conflict, writeTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { draftInput, openDraft } from '../drafts/open-draft';
import { tellOfReview } from '../inbox/tell-of-review';
import { record } from '../record';
import { signatoriesOf } from '../second-person/signatories';

/** `revision` is the one that the coordinator was looking at. */
export const submitDraftInput = draftInput.extend({
  revision: z.int(),
  note: noteSchema.trim().default(''),
});

/** A term has one submission under way at most: a new one supersedes it. */
export function submitDraft(
  context: Context,
  { termId, draftId, revision, note }: z.infer<typeof submitDraftInput>,
): Promise<{ versionId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, actor, term } = access;
    const { draft, problem, timetable } = await openDraft(access, draftId);
    const signatories = await signatoriesOf(tx, term.departmentId);
    if (signatories && !signatories.has(actor.id)) throw conflict('refusals.notSignatory');
    if (draft.revision !== revision)
      throw conflict('refusals.draftMovedOn', { name: draft.updatedBy });
    const score = await reckon(context, access.term, 'score', { problem, timetable });
    if (!score.feasible && note === '') throw badInput('refusals.reasonNeeded');
    await tx
      .update(versions)
      .set({ status: 'superseded' })
      .where(and(eq(versions.termId, termId), inArray(versions.status, ['submitted', 'approved'])));
    const [{ versionId }] = await tx
      .insert(versions)
      .values({
        termId,
        draftId,
        name: draft.name,
        problem,
        timetable,
        score,
        note,
        submittedBy: actor.name,
        submittedById: actor.id,
        submittedAt: sql`clock_timestamp()`,
      })
      .returning({ versionId: versions.id });
    await record(access, 'reviews', 'submitted', { name: draft.name });
    await tellOfReview(context, access, 'submitted', { id: versionId, name: draft.name }, note);
    return { versionId };
  });
}
