import { eq, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { mergingSchema } from '@/domain/saving';
import { drafts } from '@/server/db/schema/drafts';
import { digestOf } from '@/server/db/bookings/load-bookings';
import { writeTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { keepDeletion, plainName } from '../deletions/keep-deletion';
import { announceInTerm, record } from '../record';
import { mergeSave } from '../saving/merge-save';
import { draftInput, type DraftInput, findDraft, openDraft } from './open-draft';

export const renameDraftInput = draftInput.extend({ name: nameSchema, ...mergingSchema.shape });

export function renameDraft(
  context: Context,
  input: z.infer<typeof renameDraftInput>,
): Promise<void> {
  const { termId, draftId } = input;
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const draft = await findDraft(access, draftId);
    const { name } = await mergeSave(access, input, {
      subject: draftId,
      sent: { name: input.name },
      stored: { name: draft.name },
    });
    await access.tx.update(drafts).set({ name }).where(eq(drafts.id, draftId));
    await record(access, 'drafts', 'draftRenamed', { from: draft.name, name });
  });
}

export function deleteDraft(
  context: Context,
  { termId, draftId }: DraftInput,
): Promise<{ deletionId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { name } = await findDraft(access, draftId);
    await access.tx
      .update(drafts)
      .set({ deletedAt: sql`now()` })
      .where(eq(drafts.id, draftId));
    await record(access, 'drafts', 'draftDeleted', { name });
    return {
      deletionId: await keepDeletion(access, {
        kind: 'drafts',
        itemId: draftId,
        name: plainName(name),
      }),
    };
  });
}

/** Puts away the notice that the term has changed under the draft. */
export function acknowledgeRescore(
  context: Context,
  { termId, draftId }: DraftInput,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { problem, timetable } = await openDraft(access, draftId);
    await access.tx
      .update(drafts)
      .set({
        seenScore: await reckon(context, access.term, 'score', { problem, timetable }),
        seenTermRevision: access.term.revision,
        seenBookings: digestOf(problem.elsewhere),
      })
      .where(eq(drafts.id, draftId));
    await announceInTerm(access, 'drafts');
  });
}
