import { and, eq, gt } from 'drizzle-orm';
import { z } from 'zod';
import { namesOf } from '@/domain/names';
import type { Score } from '@/domain/score';
import { changedPlacements, type Placement, type Timetable } from '@/domain/timetable';
import { storePlacements } from '@/server/db/draft-store';
import { draftEdits, drafts } from '@/server/db/schema/drafts';
import { fitTimetable } from '@/server/solver/model/assignment';
import { digestOf } from '@/server/db/bookings/load-bookings';
import type { TermAccess } from '../access';
import { instanceOf } from '../compiled';
import { record } from '../record';
import { draftInput, type OpenDraft } from './open-draft';
import { keepHold } from '../sharing/keep-hold';

export type Edit = typeof draftEdits.$inferSelect;

export const requestInput = draftInput.extend({ requestId: z.uuid() });

export async function wasApplied(
  { tx }: TermAccess,
  { draftId, requestId }: z.infer<typeof requestInput>,
): Promise<boolean> {
  return (
    (await tx.$count(
      draftEdits,
      and(eq(draftEdits.draftId, draftId), eq(draftEdits.requestId, requestId)),
    )) > 0
  );
}

/** The entries after a revision that touched any of these lessons, oldest first, each with one such lesson's name. */
export async function laterEditsOf(
  { tx }: TermAccess,
  { draft, problem }: OpenDraft,
  revision: number,
  placements: Placement[],
): Promise<(Edit & { lesson: string })[]> {
  const ids = new Set(placements.map(({ lessonId }) => lessonId));
  const later = await tx
    .select()
    .from(draftEdits)
    .where(and(eq(draftEdits.draftId, draft.id), gt(draftEdits.revision, revision)))
    .orderBy(draftEdits.revision);
  return later.flatMap((edit) => {
    const shared = edit.after.find(({ lessonId }) => ids.has(lessonId));
    return shared ? { ...edit, lesson: namesOf(problem).lessons.get(shared.lessonId) ?? '' } : [];
  });
}

export function withPlacements(
  { problem, timetable }: Pick<OpenDraft, 'problem' | 'timetable'>,
  placements: Placement[],
): Timetable {
  const replacements = new Map(placements.map((placement) => [placement.lessonId, placement]));
  return fitTimetable(instanceOf(problem), {
    placements: timetable.placements.map(
      // An edit that does not mention co-professors leaves them as they are.
      (placement) => ({ ...placement, ...replacements.get(placement.lessonId) }),
    ),
  });
}

/** Stores the draft's next timetable, with the entry that says how it came about. */
export async function writeEntry(
  access: TermAccess,
  opened: OpenDraft,
  next: Timetable,
  entry: Pick<Edit, 'requestId' | 'kind' | 'summary'> & { score: Score },
): Promise<void> {
  const { tx, actor, term } = access;
  const { draft, timetable } = opened;
  const { score, ...described } = entry;
  const revision = draft.revision + 1;
  const after = changedPlacements(timetable, next);
  // Whole classes, since which lesson is in the laboratory is read from all of a class's rows.
  const classOf = new Map(opened.problem.lessons.map(({ id, classId }) => [id, classId]));
  const classes = new Set(after.map(({ lessonId }) => classOf.get(lessonId)));
  await storePlacements(
    tx,
    draft,
    next.placements.filter(({ lessonId }) => classes.has(classOf.get(lessonId))),
  );
  await tx.insert(draftEdits).values({
    ...described,
    draftId: draft.id,
    revision,
    userId: actor.id,
    userName: actor.name,
    before: changedPlacements(next, timetable),
    after,
  });
  await tx
    .update(drafts)
    .set({
      revision,
      seenScore: score,
      seenTermRevision: term.revision,
      seenBookings: digestOf(opened.problem.elsewhere),
      updatedBy: actor.name,
      updatedAt: new Date(),
    })
    .where(eq(drafts.id, draft.id));
  await keepHold(access, opened.problem, { draftId: draft.id, timetable: next });
  await record(access, 'drafts', 'draftEdited', { name: draft.name, summary: entry.summary });
}
