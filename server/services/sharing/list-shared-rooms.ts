import { and, eq, inArray, ne, or } from 'drizzle-orm';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { SharedRoom, Use } from '@/domain/sharing/shared-room';
import { TermDates } from '@/domain/sharing/term-dates';
import { bookingsFrom } from '@/server/db/bookings/bookings-from';
import { claimsOf, neighboursAmong } from '@/server/db/bookings/neighbours';
import { detailsOf, linksOf } from '@/server/db/bookings/room-links';
import { departments } from '@/server/db/schema/people';
import { roomLinks, roomLoans, sharedRooms } from '@/server/db/schema/sharing';
import { terms } from '@/server/db/schema/terms';
import type { TermAccess } from '../access';

/** Who has these shared rooms when, during this term: by the room's id. */
async function usesOf({ tx, term }: TermAccess, ids: string[]): Promise<Map<string, Use[]>> {
  const { termId, roomId, sharedRoomId } = roomLinks;
  const rows = await tx
    .select({ termId, roomId, sharedRoomId })
    .from(roomLinks)
    .innerJoin(terms, eq(terms.id, termId))
    .where(
      and(
        inArray(sharedRoomId, ids),
        or(eq(termId, term.id), ne(terms.departmentId, term.departmentId)),
      ),
    );
  const links = groupBy(rows, (link) => link.termId);
  const dates = new TermDates(term);
  const uses = new Map(ids.map((id): [string, Use[]] => [id, []]));
  for (const neighbour of await neighboursAmong(tx, term, [...links.keys()])) {
    const own = links.get(neighbour.termId) ?? [];
    const pairs = own.map((link): [string, string] => [link.sharedRoomId, link.roomId]);
    const claims = await claimsOf(tx, neighbour);
    const ties = [{ of: 'rooms', source: 'rooms', pairs } as const];
    for (const { id, by, why, times } of bookingsFrom(dates, neighbour, claims, ties).bookings)
      uses.get(id)?.push({ by, why, times, isOurs: neighbour.termId === term.id });
  }
  return uses;
}

/** The rooms that the department lends or is lent, and any of the term's whose loan has ended. */
export async function listSharedRooms(access: TermAccess, problem: Problem): Promise<SharedRoom[]> {
  const { tx, term } = access;
  const links = await linksOf(
    tx,
    term.id,
    problem.rooms.map(({ id }) => id),
  );
  const { sharedRoomId, departmentId, times } = roomLoans;
  const loanRows = await tx
    .select({ sharedRoomId, loan: { departmentId, department: departments.name, times } })
    .from(roomLoans)
    .innerJoin(sharedRooms, eq(sharedRooms.id, sharedRoomId))
    .innerJoin(departments, eq(departments.id, departmentId))
    .where(or(eq(departmentId, term.departmentId), eq(sharedRooms.departmentId, term.departmentId)))
    .orderBy(departments.name);
  const loans = groupBy(loanRows, (row) => row.sharedRoomId);
  const borrowed = links.filter(({ ownerId }) => ownerId !== term.departmentId);
  const rooms = await tx
    .select({ room: sharedRooms, owner: departments.name })
    .from(sharedRooms)
    .innerJoin(departments, eq(departments.id, sharedRooms.departmentId))
    .where(
      inArray(sharedRooms.id, [...loans.keys(), ...borrowed.map((link) => link.sharedRoomId)]),
    );
  const uses = await usesOf(access, [...loans.keys()]);
  const { compare } = new Intl.Collator('pt-BR', { numeric: true });
  return rooms
    .map(({ room, owner }) => ({
      id: room.id,
      ...detailsOf(room),
      owner,
      isOurs: room.departmentId === term.departmentId,
      roomId: links.find((link) => link.sharedRoomId === room.id)?.roomId ?? null,
      loans: (loans.get(room.id) ?? []).map(({ loan }) => loan),
      uses: uses.get(room.id) ?? [],
    }))
    .sort((one, other) => compare(one.name, other.name));
}
