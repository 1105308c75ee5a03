import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { givingWay } from '@/domain/give-way';
import { checkTimetable } from '@/domain/integrity';
import type { Sentence } from '@/domain/sentence';
import { changedPlacements, timetableSchema } from '@/domain/timetable';
import { draftEdits } from '@/server/db/schema/drafts';
import { conflict, type TermAccess, writeTerm } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { laterEditsOf, requestInput, wasApplied, withPlacements, writeEntry } from './journal';
import { openDraft } from './open-draft';

export const editDraftInput = requestInput.extend({
  /** The revision that the editor was looking at. */
  baseRevision: z.int32().min(0),
  placements: timetableSchema.shape.placements,
  confirmed: z.boolean().default(false),
});

export interface EditResult {
  /** If any, nothing was changed: the edit breaks these essential rules, and must be sent again confirmed. */
  breaches: Sentence[];
}

type EditInput = z.infer<typeof editDraftInput>;

/** For a caller that holds the term's row. */
export async function applyEdit(
  context: Context,
  access: TermAccess,
  input: EditInput,
): Promise<EditResult> {
  const { draftId, requestId, baseRevision, placements, confirmed } = input;
  const opened = await openDraft(access, draftId);
  const { problem, timetable } = opened;
  if (await wasApplied(access, input)) return { breaches: [] };
  const overtaking = (await laterEditsOf(access, opened, baseRevision, placements)).at(-1);
  if (overtaking)
    throw conflict('refusals.staleEdit', {
      name: overtaking.userName,
      lesson: overtaking.lesson,
      summary: overtaking.summary,
    });
  const size = problem.lessons.length;
  await givingWay(size, () => checkTimetable(problem, { placements }));

  const next = await givingWay(size, () => withPlacements(opened, placements));
  const changed = changedPlacements(timetable, next);
  if (changed.length === 0) return { breaches: [] };
  const { score, breaches, summary } = await reckon(context, opened, 'weighEdit', opened, changed);
  if (breaches.length > 0 && !confirmed) return { breaches };

  await access.tx
    .update(draftEdits)
    .set({ state: 'abandoned' })
    .where(
      and(
        eq(draftEdits.draftId, draftId),
        eq(draftEdits.userId, access.actor.id),
        eq(draftEdits.state, 'undone'),
      ),
    );
  await writeEntry(access, opened, next, {
    requestId,
    kind: 'edit',
    summary,
    score,
  });
  return { breaches: [] };
}

export function editDraft(context: Context, input: EditInput): Promise<EditResult> {
  return writeTerm(context, input.termId, ['coordinator'], (access) =>
    applyEdit(context, access, input),
  );
}
