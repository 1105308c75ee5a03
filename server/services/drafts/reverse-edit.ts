import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { changedPlacements } from '@/domain/timetable';
import { draftEdits } from '@/server/db/schema/drafts';
import { conflict, found, writeTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { laterEditsOf, requestInput, wasApplied, withPlacements, writeEntry } from './journal';
import { openDraft } from './open-draft';

/** `revision` names one of the caller's own edits. */
export const reverseEditInput = requestInput.extend({
  kind: z.enum(['undo', 'redo']),
  revision: z.int32(),
});

/** Undoes or redoes an edit, as a new entry, unless that would erase what was done to its lessons since. */
export function reverseEdit(
  context: Context,
  input: z.infer<typeof reverseEditInput>,
): Promise<void> {
  const { termId, draftId, requestId, kind, revision } = input;
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, actor } = access;
    const opened = await openDraft(access, draftId);
    if (await wasApplied(access, input)) return;
    const isIt = and(
      eq(draftEdits.draftId, draftId),
      eq(draftEdits.revision, revision),
      eq(draftEdits.userId, actor.id),
      eq(draftEdits.kind, 'edit'),
    );
    const edit = found(await tx.select().from(draftEdits).where(isIt));
    if (edit.state !== (kind === 'undo' ? 'standing' : 'undone'))
      throw conflict('refusals.alreadyReversed');

    const standing = (await laterEditsOf(access, opened, revision, edit.after))
      .filter((later) => later.kind === 'edit' && later.state === 'standing')
      .at(-1);
    if (standing)
      throw conflict('refusals.overtaken', {
        name: standing.userName,
        lesson: standing.lesson,
        summary: standing.summary,
      });
    // An older edit, undone or redone since, can have changed the lessons too.
    const [expected, wanted] =
      kind === 'undo' ? [edit.after, edit.before] : [edit.before, edit.after];
    if (changedPlacements(opened.timetable, withPlacements(opened, expected)).length > 0)
      throw conflict('refusals.movedSince');

    const next = withPlacements(opened, wanted);
    await tx
      .update(draftEdits)
      .set({ state: kind === 'undo' ? 'undone' : 'standing' })
      .where(isIt);
    await writeEntry(access, opened, next, {
      requestId,
      kind,
      summary: { key: `edits.${kind}`, values: { summary: edit.summary } },
      score: await reckon(context, opened, 'score', { ...opened, timetable: next }),
    });
  });
}
