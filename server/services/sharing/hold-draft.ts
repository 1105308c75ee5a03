import { eq } from 'drizzle-orm';
import { holds } from '@/server/db/schema/sharing';
import { clashesElsewhere } from '@/server/solver/facts/clashes-elsewhere';
import { type TermInput, writeTerm } from '../access';
import type { Context } from '../context';
import { type DraftInput, openDraft } from '../drafts/open-draft';
import { record } from '../record';
import { lockSharedTime } from './find-clashes';
import { heldBy } from './keep-hold';
import { refuseClashes } from './refuse-clashes';
import { announceToNeighbours } from './tell-of-clashes';

/** A term holds one draft at most. First come, first served: what is taken already cannot be held. */
export function holdDraft(context: Context, { termId, draftId }: DraftInput): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    await lockSharedTime(tx);
    const { draft, problem, timetable } = await openDraft(access, draftId);
    refuseClashes('refusals.takenAlready', clashesElsewhere(problem, timetable));
    const hold = { draftId, footprint: heldBy(problem, timetable) };
    await tx
      .insert(holds)
      .values({ termId, ...hold })
      .onConflictDoUpdate({ target: holds.termId, set: hold });
    await record(access, 'sharing', 'draftHeld', { name: draft.name });
    await announceToNeighbours(tx, term);
  });
}

export function releaseHold(context: Context, { termId }: TermInput): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const released = await tx
      .delete(holds)
      .where(eq(holds.termId, termId))
      .returning({ termId: holds.termId });
    if (released.length === 0) return;
    await record(access, 'sharing', 'holdReleased');
    await announceToNeighbours(tx, term);
  });
}
