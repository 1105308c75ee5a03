import { and, eq, inArray, ne } from 'drizzle-orm';
import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { byId, foldName } from '@/domain/names';
import type { Room } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { detailsOf, linkNamesakes, linksOf } from '@/server/db/bookings/room-links';
import { departments } from '@/server/db/schema/people';
import { roomLinks, roomLoans, sharedRooms } from '@/server/db/schema/sharing';
import { terms } from '@/server/db/schema/terms';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { someOf } from '@/server/solver/rules/wording';
import { conflict, found, notFound, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';
import { newId } from '../setup/edit-setup';
import { lockSharedTime } from './find-clashes';
import { announceToNeighbours, tellDepartmentsOfClashes } from './tell-of-clashes';

export const borrowInput = termInput.extend({
  /** With a `roomId`, the term lists the room already, under that id; without, it is added. */
  rooms: z
    .array(z.object({ sharedRoomId: z.uuid(), roomId: idSchema.optional() }))
    .min(1)
    .max(LIMITS.rooms),
});

export const unlinkInput = termInput.extend({ sharedRoomId: z.uuid() });

/** Puts rooms that are lent to the department among a term's own. */
export function borrowRooms(context: Context, input: z.infer<typeof borrowInput>): Promise<void> {
  return writeTerm(context, input.termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const { id: termId, departmentId } = term;
    await lockSharedTime(tx);
    const before = await loadProblem(tx, term);
    const offered = await tx
      .select({ room: sharedRooms, lender: departments.name })
      .from(roomLoans)
      .innerJoin(sharedRooms, eq(sharedRooms.id, roomLoans.sharedRoomId))
      .innerJoin(departments, eq(departments.id, sharedRooms.departmentId))
      .where(eq(roomLoans.departmentId, departmentId));
    const links = await linksOf(
      tx,
      termId,
      before.rooms.map(({ id }) => id),
    );
    const own = byId(before.rooms);
    const rooms = [...before.rooms];
    const named: { name: string; roomId: string; sharedRoomId: string }[] = [];
    for (const { sharedRoomId, roomId } of input.rooms) {
      const { room: shared, lender } = found(
        offered.filter(({ room }) => room.id === sharedRoomId),
      );
      const taken = [...links, ...named];
      if (taken.some((link) => link.sharedRoomId === sharedRoomId))
        throw conflict('refusals.roomInTerm', { name: shared.name });
      const isNamesake = rooms.some(({ name }) => foldName(name) === foldName(shared.name));
      const name = isNamesake
        ? `${shared.name} (${lender})`.slice(0, LIMITS.nameLength).trim()
        : shared.name;
      const room: Room | undefined = roomId
        ? own.get(roomId)
        : { id: newId(), note: '', ...detailsOf(shared), name };
      if (!room) throw notFound();
      if (taken.some((link) => link.roomId === room.id))
        throw conflict('refusals.roomIsShared', { name: room.name });
      if (!roomId) rooms.push(room);
      named.push({ name: room.name, roomId: room.id, sharedRoomId });
    }
    if (rooms.length > LIMITS.rooms)
      throw badInput('refusals.tooManyRooms', { limit: LIMITS.rooms });
    await tx.insert(roomLinks).values(named.map(({ name, ...link }) => ({ termId, ...link })));
    await updateTerm(tx, termId, before, { ...before, rooms });
    await linkNamesakes(tx, departmentId, named);
    await record(access, 'setup', 'roomsBorrowed', {
      names: someOf(named.map(({ name }) => name)),
    });
    await tellDepartmentsOfClashes(context, tx, [departmentId]);
  });
}

/** Says that the department's room is not the lent one after all, in any term. It stays in their lists as its own. */
export function unlinkRoom(
  context: Context,
  { termId, sharedRoomId }: z.infer<typeof unlinkInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    await announceToNeighbours(tx, term);
    const { name } = found(
      await tx
        .select()
        .from(sharedRooms)
        .where(
          and(eq(sharedRooms.id, sharedRoomId), ne(sharedRooms.departmentId, term.departmentId)),
        ),
    );
    const ours = tx
      .select({ id: terms.id })
      .from(terms)
      .where(eq(terms.departmentId, term.departmentId));
    const areOurs = and(eq(roomLinks.sharedRoomId, sharedRoomId), inArray(roomLinks.termId, ours));
    found(await tx.delete(roomLinks).where(areOurs).returning());
    await record(access, 'sharing', 'roomUnlinked', { name });
  });
}
