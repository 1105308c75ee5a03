import { and, eq, ne } from 'drizzle-orm';
import type { Problem } from '@/domain/problem';
import type { Footprint } from '@/domain/sharing/footprint';
import { footprintOf } from '@/domain/sharing/take-footprint';
import type { Timetable } from '@/domain/timetable';
import { loadTimetable } from '@/server/db/draft-store';
import { holds } from '@/server/db/schema/sharing';
import type { TermAccess } from '../access';
import { fitted } from '../compiled';
import { announceToNeighbours } from './tell-of-clashes';

/** A hold takes professors and rooms, not students. */
export function heldBy(problem: Problem, timetable: Timetable): Footprint {
  return { ...footprintOf(problem, timetable), classes: [], studentSets: [] };
}

/** Makes the term's hold follow its draft: after an edit of the draft given, or of the set-up. */
export async function keepHold(
  { tx, term }: TermAccess,
  problem: Problem,
  edited?: { draftId: string; timetable: Timetable },
): Promise<void> {
  const isIt = and(eq(holds.termId, term.id), edited && eq(holds.draftId, edited.draftId));
  const hold = (await tx.select({ draftId: holds.draftId }).from(holds).where(isIt)).at(0);
  if (!hold) return;
  const timetable =
    edited?.timetable ?? (await fitted(problem, await loadTimetable(tx, hold.draftId)));
  const footprint = heldBy(problem, timetable);
  const changed = await tx
    .update(holds)
    .set({ footprint })
    .where(and(isIt, ne(holds.footprint, footprint)))
    .returning({ termId: holds.termId });
  if (changed.length > 0) await announceToNeighbours(tx, term);
}
