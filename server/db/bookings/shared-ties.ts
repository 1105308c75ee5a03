import { type SQL, sql } from 'drizzle-orm';
import { groupBy } from '@/domain/names';
import type { Database } from '../database';
import type { Term } from '../term-store';
import type { Tie, TieFinder } from './tie';

type Link = [sharedRoomId: string, roomId: string];

/** Of a term called `other`: it is another department's, and may be running at the same time. */
function isAlongside({ departmentId, startsOn, endsOn }: Term): SQL {
  return sql`other.department_id <> ${departmentId} and other.deleted_at is null
    and coalesce(other.starts_on <= ${endsOn} and other.ends_on >= ${startsOn}, true)`;
}

/** An address in a list ties nobody: its account must be a member of both departments. */
async function professorTies(tx: Database, term: Term): Promise<Tie[]> {
  const { rows } = await tx.execute<Pick<Tie, 'otherTermId' | 'pairs'>>(sql`
    with shared as materialized (
      select users.email, second.department_id from memberships own
      join memberships second on second.user_id = own.user_id
        and second.department_id <> own.department_id
      join users on users.id = own.user_id
      where own.department_id = ${term.departmentId})
    select other.id as "otherTermId",
      json_agg(json_build_array(here.id, there.id) order by here.id, there.id) as pairs
    from shared
    join professors here on here.term_id = ${term.id} and here.email = shared.email
    join terms other on other.department_id = shared.department_id and ${isAlongside(term)}
    join professors there on there.term_id = other.id and there.email = shared.email
    group by other.id order by other.id`);
  return rows.map((row) => ({ ...row, of: 'professors', source: 'professors' }));
}

/** Paired here: a join of the links with themselves costs the square of the departments that share a room. */
async function roomTies(tx: Database, term: Term, own: Link[]): Promise<Tie[]> {
  const { rows } = await tx.execute<{ otherTermId: string; links: string | null }>(sql`
    select other.id as "otherTermId",
      (select string_agg(shared_room_id || ' ' || room_id, ',') from room_links
        where term_id = other.id) as links
    from terms other where ${isAlongside(term)} order by other.id`);
  return rows.flatMap(({ otherTermId, links }) => {
    const listed = (links?.split(',') ?? []).sort().map((link) => link.split(' '));
    const theirs = groupBy(listed, ([sharedRoomId]) => sharedRoomId);
    const pairs = own.flatMap(([sharedRoomId, here]) =>
      (theirs.get(sharedRoomId) ?? []).map(([, there]): [string, string] => [here, there]),
    );
    return pairs.length > 0 ? { otherTermId, of: 'rooms', source: 'rooms', pairs } : [];
  });
}

/** The professors that other terms have too, and the rooms, while those are this department's or lent to it. */
export const sharedTies: TieFinder = async (tx, term) => {
  const { id, departmentId } = term;
  const { rows } = await tx.execute<{ links: Link[] | null; sharesPeople: boolean }>(sql`select
    (select json_agg(json_build_array(shared_room_id, room_id) order by room_id) from room_links
      where term_id = ${id} and shared_room_id in (
        select id from shared_rooms where department_id = ${departmentId}
        union all select shared_room_id from room_loans where department_id = ${departmentId})) as links,
    exists (select from memberships own join memberships second using (user_id)
      where own.department_id = ${departmentId} and second.department_id <> ${departmentId}) as "sharesPeople"`);
  const [{ links, sharesPeople }] = rows;
  return [
    ...(sharesPeople ? await professorTies(tx, term) : []),
    ...(links ? await roomTies(tx, term, links) : []),
  ];
};
