import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { drafts } from '@/server/db/schema/drafts';
import { writeTerm } from '../access';
import { assessStored } from '../compiled';
import type { Context } from '../context';
import { announceInTerm, record } from '../record';
import { draftInput, type DraftInput, findDraft, openDraft } from './open-draft';

export const renameDraftInput = draftInput.extend({ name: nameSchema });

export function renameDraft(
  context: Context,
  { termId, draftId, name }: z.infer<typeof renameDraftInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const draft = await findDraft(access, draftId);
    await access.tx.update(drafts).set({ name }).where(eq(drafts.id, draftId));
    await record(access, 'drafts', 'draftRenamed', { from: draft.name, name });
  });
}

export function deleteDraft(context: Context, { termId, draftId }: DraftInput): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { name } = await findDraft(access, draftId);
    await access.tx.delete(drafts).where(eq(drafts.id, draftId));
    await record(access, 'drafts', 'draftDeleted', { name });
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
        seenScore: assessStored(problem, timetable).score,
        seenTermRevision: access.term.revision,
      })
      .where(eq(drafts.id, draftId));
    await announceInTerm(access, 'drafts');
  });
}
