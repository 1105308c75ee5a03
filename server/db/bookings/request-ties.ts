import { and, eq, isNotNull, or } from 'drizzle-orm';
import { classRequests } from '../schema/class-requests';
import type { Tie, TieFinder } from './tie';

/** A granted class takes its students' time at home, and their lessons at home take it from the host. */
export const requestTies: TieFinder = async (tx, { id }) => {
  const { termId, hostTermId, classId, granted } = classRequests;
  const rows = await tx
    .select({ termId, hostTermId, classId, granted })
    .from(classRequests)
    .where(and(or(eq(termId, id), eq(hostTermId, id)), isNotNull(granted)))
    .orderBy(classRequests.id);
  return rows.flatMap(({ termId, hostTermId, classId, granted }): Tie | [] => {
    if (!granted || !hostTermId || !classId) return [];
    if (hostTermId === id)
      return {
        otherTermId: termId,
        of: 'studentSets',
        source: 'studentSets',
        pairs: granted.leaves,
      };
    const pairs: Tie['pairs'] = granted.wish.studentSetIds.map((setId) => [setId, classId]);
    return { otherTermId: hostTermId, of: 'studentSets', source: 'classes', pairs };
  });
};
