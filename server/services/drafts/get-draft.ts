import { isDeepStrictEqual } from 'node:util';
import { and, asc, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { type Change, changesBetween } from '@/domain/changes';
import type { Score } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { digestOf } from '@/server/db/bookings/load-bookings';
import { draftEdits } from '@/server/db/schema/drafts';
import { versions } from '@/server/db/schema/versions';
import type { Report } from '@/server/pool/reckonings';
import { readTerm, type TermAccess } from '../access';
import type { Context } from '../context';
import { reckon } from '../compiled';
import { type Review, sentBack } from '../versions/sent-back';
import type { Edit } from './journal';
import { draftInput, type DraftInput, openDraft } from './open-draft';

const HISTORY_LENGTH = 200;

export const compareDraftsInput = draftInput.extend({ otherId: z.uuid() });

export interface DraftDetail {
  name: string;
  revision: number;
  timetable: Timetable;
  report: Report;
  /** The score before the rules or answers changed, if that changed it. */
  rescoredFrom: Score | null;
  /** Whether other departments' bookings have changed since that score. */
  isRebooked: boolean;
  /** Until it is submitted again. */
  returned: Review | null;
  history: Pick<Edit, 'revision' | 'userId' | 'userName' | 'kind' | 'state' | 'summary' | 'at'>[];
  /** The caller's edits that Undo and Redo would reverse. */
  undo: number | null;
  redo: number | null;
}

export interface Comparison {
  sides: { name: string; report: Report }[];
  changes: Change[];
}

async function nextToReverse(
  { tx, actor }: TermAccess,
  draftId: string,
  state: 'standing' | 'undone',
): Promise<number | null> {
  const rows = await tx
    .select({ revision: draftEdits.revision })
    .from(draftEdits)
    .where(
      and(
        eq(draftEdits.draftId, draftId),
        eq(draftEdits.userId, actor.id),
        eq(draftEdits.kind, 'edit'),
        eq(draftEdits.state, state),
      ),
    )
    .orderBy((state === 'standing' ? desc : asc)(draftEdits.revision))
    .limit(1);
  return rows.at(0)?.revision ?? null;
}

export async function getDraft(
  context: Context,
  { termId, draftId }: DraftInput,
): Promise<DraftDetail> {
  const { opened, ...past } = await readTerm(context, termId, ['coordinator'], async (access) => {
    const { revision, userId, userName, kind, state, summary, at } = draftEdits;
    return {
      opened: await openDraft(access, draftId),
      returned: await sentBack(access.tx, termId, eq(versions.draftId, draftId)),
      history: await access.tx
        .select({ revision, userId, userName, kind, state, summary, at })
        .from(draftEdits)
        .where(eq(draftEdits.draftId, draftId))
        .orderBy(desc(revision))
        .limit(HISTORY_LENGTH),
      undo: await nextToReverse(access, draftId, 'standing'),
      redo: await nextToReverse(access, draftId, 'undone'),
    };
  });
  const { draft, timetable } = opened;
  const report = await reckon(context, opened, 'report', opened);
  const rescoredFrom = isDeepStrictEqual(draft.seenScore, report.score) ? null : draft.seenScore;
  const isRebooked = draft.seenBookings !== digestOf(opened.problem.elsewhere);
  return {
    name: draft.name,
    revision: draft.revision,
    timetable,
    report,
    rescoredFrom,
    isRebooked,
    ...past,
  };
}

export async function compareDrafts(
  context: Context,
  { termId, draftId, otherId }: z.infer<typeof compareDraftsInput>,
): Promise<Comparison> {
  const both = await readTerm(context, termId, ['coordinator'], async (access) => [
    await openDraft(access, draftId),
    await openDraft(access, otherId),
  ]);
  const sides = await Promise.all(
    both.map(async (opened) => ({
      name: opened.draft.name,
      report: await reckon(context, opened, 'report', opened),
    })),
  );
  return { sides, changes: changesBetween(sides[0].report.view, sides[1].report.view) };
}
