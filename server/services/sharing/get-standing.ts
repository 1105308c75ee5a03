import { sql } from 'drizzle-orm';
import { tiesOf } from '@/server/db/bookings/ties';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export interface Standing {
  /** Whether the installation has any other department. */
  canShare: boolean;
  /** Whether the term has a room, a professor or students in common with one, or could borrow a room. */
  shares: boolean;
}

export function getStanding(context: Context, { termId }: TermInput): Promise<Standing> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const { departmentId } = term;
    const { rows } = await tx.execute<Pick<Standing, keyof Standing>>(sql`select
      exists (select from departments where id <> ${departmentId}) as "canShare",
      exists (select from room_loans loan join shared_rooms room on room.id = loan.shared_room_id
        where ${departmentId} in (loan.department_id, room.department_id))
      or exists (select from room_links link join shared_rooms room on room.id = link.shared_room_id
        where link.term_id = ${termId} and room.department_id <> ${departmentId})
      or exists (select from holds where term_id = ${termId}) as shares`);
    const [{ canShare, shares }] = rows;
    return { canShare, shares: shares || (canShare && (await tiesOf(tx, term)).length > 0) };
  });
}
