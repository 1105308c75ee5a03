import { isDeepStrictEqual } from 'node:util';
import { and, eq, inArray, sql } from 'drizzle-orm';
import { byId, foldName } from '@/domain/names';
import type { Room } from '@/domain/problem';
import type { Database } from '../database';
import { roomLinks, sharedRooms } from '../schema/sharing';
import { rooms } from '../schema/term-contents';
import { terms } from '../schema/terms';

export type RoomDetails = Omit<Room, 'id' | 'note'>;

export function detailsOf({
  name,
  capacity,
  building,
  laboratory,
  features,
}: RoomDetails): RoomDetails {
  return { name, capacity, building, laboratory, features };
}

/** Makes the rooms of these names the shared ones, in each of a department's terms that has not said otherwise. */
export async function linkNamesakes(
  tx: Database,
  departmentId: string,
  named: { name: string; sharedRoomId: string }[],
): Promise<void> {
  const sharedIds = new Map(named.map(({ name, sharedRoomId }) => [foldName(name), sharedRoomId]));
  const all = await tx
    .select({ termId: rooms.termId, roomId: rooms.id, name: rooms.name })
    .from(rooms)
    .innerJoin(terms, eq(terms.id, rooms.termId))
    .where(eq(terms.departmentId, departmentId));
  const links = all.flatMap(({ name, ...room }) => {
    const sharedRoomId = sharedIds.get(foldName(name));
    return sharedRoomId ? { ...room, sharedRoomId } : [];
  });
  if (links.length > 0) await tx.insert(roomLinks).values(links).onConflictDoNothing();
}

/**
 * After a term's rooms are stored. A new room is a shared one if the department has known that by its
 * name, so loans carry over to the next term however it is made. A lender's changes reach the borrowers' page.
 */
export async function followRooms(
  tx: Database,
  termId: string,
  before: Room[],
  after: Room[],
): Promise<void> {
  const earlier = byId(before);
  const changed = after.filter((room) => !isDeepStrictEqual(room, earlier.get(room.id)));
  if (changed.length === 0) return;
  const departmentId = sql`(select department_id from terms where id = ${termId})`;
  const known = await tx
    .select({
      link: roomLinks,
      name: sql<string>`coalesce(${rooms.name}, ${sharedRooms.name})`,
      isOwn: sql<boolean>`${sharedRooms.departmentId} = ${terms.departmentId}`,
    })
    .from(roomLinks)
    .innerJoin(terms, and(eq(terms.id, roomLinks.termId), eq(terms.departmentId, departmentId)))
    .innerJoin(sharedRooms, eq(sharedRooms.id, roomLinks.sharedRoomId))
    .leftJoin(rooms, and(eq(rooms.termId, roomLinks.termId), eq(rooms.id, roomLinks.roomId)))
    .orderBy(terms.createdAt);
  const byName = new Map(known.map(({ name, link }) => [foldName(name), link.sharedRoomId]));
  const here = new Map(
    known.filter(({ link }) => link.termId === termId).map((row) => [row.link.roomId, row]),
  );
  const links = changed.flatMap(({ id, name }) => {
    const sharedRoomId = name !== earlier.get(id)?.name && byName.get(foldName(name));
    return sharedRoomId ? { termId, roomId: id, sharedRoomId } : [];
  });
  if (links.length > 0) await tx.insert(roomLinks).values(links).onConflictDoNothing();
  for (const room of changed) {
    const row = here.get(room.id);
    if (!row?.isOwn) continue;
    await tx
      .update(sharedRooms)
      .set(detailsOf(room))
      .where(eq(sharedRooms.id, row.link.sharedRoomId));
  }
}

/** The shared room that each of these rooms of a term is. */
export function linksOf(
  tx: Database,
  termId: string,
  roomIds: string[],
): Promise<{ roomId: string; sharedRoomId: string; ownerId: string }[]> {
  const { roomId, sharedRoomId } = roomLinks;
  return tx
    .select({ roomId, sharedRoomId, ownerId: sharedRooms.departmentId })
    .from(roomLinks)
    .innerJoin(sharedRooms, eq(sharedRooms.id, sharedRoomId))
    .where(and(eq(roomLinks.termId, termId), inArray(roomId, roomIds)));
}
