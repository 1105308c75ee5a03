import { sql } from 'drizzle-orm';
import type { Tie, TieFinder } from './tie';

/**
 * The professors and rooms that other terms have too. An address in a list ties nobody: its account
 * must be a member of both departments. A room ties only while it is this department's or lent to it.
 */
export const sharedTies: TieFinder = async (tx, { id, departmentId, startsOn, endsOn }) => {
  const isAlongside = sql`other.deleted_at is null
    and coalesce(other.starts_on <= ${endsOn} and other.ends_on >= ${startsOn}, true)`;
  const { rows } = await tx.execute<Pick<Tie, keyof Tie>>(sql`
    select other.id as "otherTermId", 'professors' as of, 'professors' as source,
      json_agg(json_build_array(here.id, there.id) order by here.id, there.id) as pairs
    from memberships own
    join memberships second on second.user_id = own.user_id
      and second.department_id <> own.department_id
    join users on users.id = own.user_id
    join professors here on here.term_id = ${id} and here.email = users.email
    join terms other on other.department_id = second.department_id and ${isAlongside}
    join professors there on there.term_id = other.id and there.email = users.email
    where own.department_id = ${departmentId}
    group by other.id
    union all
    select other.id, 'rooms', 'rooms',
      json_agg(json_build_array(here.room_id, there.room_id) order by here.room_id, there.room_id)
    from room_links here
    join shared_rooms room on room.id = here.shared_room_id
    join room_links there on there.shared_room_id = room.id
    join terms other on other.id = there.term_id and other.department_id <> ${departmentId}
      and ${isAlongside}
    where here.term_id = ${id} and (room.department_id = ${departmentId} or room.id in (
      select shared_room_id from room_loans where department_id = ${departmentId}))
    group by other.id
    order by 1, 2`);
  return rows;
};
