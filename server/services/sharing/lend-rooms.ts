import { randomUUID } from 'node:crypto';
import { and, eq, inArray, ne } from 'drizzle-orm';
import { z } from 'zod';
import { weeklyTimeSchema } from '@/domain/booking';
import { idSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import type { Room } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { describeTime } from '@/domain/sharing/describe-times';
import { joined } from '@/domain/sharing/weekly-times';
import { detailsOf, linkNamesakes, linksOf } from '@/server/db/bookings/room-links';
import { departments } from '@/server/db/schema/people';
import { roomLinks, roomLoans, sharedRooms } from '@/server/db/schema/sharing';
import { loadProblem } from '@/server/db/term-store';
import { someOf } from '@/server/solver/rules/wording';
import { found, notFound, type TermAccess, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { departmentWithId } from '../departments/department-settings';
import { notify } from '../inbox/notify';
import { record } from '../record';
import { lockSharedTime } from './find-clashes';
import { tellDepartmentsOfClashes } from './tell-of-clashes';

const MOST_AT_ONCE = 100;

export const lendInput = termInput.extend({
  roomIds: z.array(idSchema).max(MOST_AT_ONCE),
  departmentIds: z.array(z.uuid()).max(MOST_AT_ONCE),
  /** Null for always. */
  times: z
    .array(weeklyTimeSchema)
    .max(7 * LIMITS.periodsPerDay)
    .nullable()
    .default(null),
});

export const endLoanInput = termInput.extend({ sharedRoomId: z.uuid(), departmentId: z.uuid() });

/** The shared rooms that these are, made where they are lent for the first time. */
async function shareRooms({ tx, term }: TermAccess, rooms: Room[]): Promise<string[]> {
  const { id: termId, departmentId } = term;
  const links = await linksOf(
    tx,
    termId,
    rooms.map(({ id }) => id),
  );
  const named = [];
  for (const room of rooms) {
    const link = links.find(({ roomId }) => roomId === room.id);
    if (link && link.ownerId !== departmentId)
      throw badInput('refusals.roomIsBorrowed', { name: room.name });
    const sharedRoomId = link?.sharedRoomId ?? randomUUID();
    if (!link) {
      await tx.insert(sharedRooms).values({ id: sharedRoomId, departmentId, ...detailsOf(room) });
      await tx.insert(roomLinks).values({ termId, roomId: room.id, sharedRoomId });
    }
    named.push({ name: room.name, sharedRoomId });
  }
  await linkNamesakes(tx, departmentId, named);
  return named.map(({ sharedRoomId }) => sharedRoomId);
}

/** A loan lasts from term to term. Lending again to the same department changes its times. */
export function lendRooms(context: Context, input: z.infer<typeof lendInput>): Promise<void> {
  return writeTerm(context, input.termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const [roomIds, departmentIds] = [new Set(input.roomIds), [...new Set(input.departmentIds)]];
    if (roomIds.size === 0) throw badInput('refusals.noRoomChosen');
    if (departmentIds.length === 0) throw badInput('refusals.noBorrowerChosen');
    if (input.times?.length === 0) throw badInput('refusals.noLoanTimes');
    const backwards = input.times?.find(({ startsAt, endsAt }) => endsAt <= startsAt);
    if (backwards) throw badInput('refusals.loanEndsFirst', { time: describeTime(backwards) });
    const rooms = (await loadProblem(tx, term)).rooms.filter(({ id }) => roomIds.has(id));
    const borrowers = await tx
      .select()
      .from(departments)
      .where(and(inArray(departments.id, departmentIds), ne(departments.id, term.departmentId)));
    if (rooms.length < roomIds.size || borrowers.length < departmentIds.length) throw notFound();

    await lockSharedTime(tx);
    const times = input.times && joined(input.times);
    const loans = (await shareRooms(access, rooms)).flatMap((sharedRoomId) =>
      departmentIds.map((departmentId) => ({ sharedRoomId, departmentId, times })),
    );
    await tx
      .insert(roomLoans)
      .values([
        ...new Map(loans.map((loan) => [loan.sharedRoomId + loan.departmentId, loan])).values(),
      ])
      .onConflictDoUpdate({
        target: [roomLoans.sharedRoomId, roomLoans.departmentId],
        set: { times },
      });

    const names = someOf(rooms.map(({ name }) => name));
    await record(access, 'sharing', 'roomsLent', {
      names,
      others: someOf(borrowers.map(({ name }) => name)),
    });
    const lender = (await departmentWithId(tx, term.departmentId)).name;
    await notify(
      context,
      tx,
      ...departmentIds.map((departmentId) => ({
        departmentId,
        to: { roles: ['coordinator' as const] },
        event: `lent/${randomUUID()}`,
        subject: { key: 'news.roomsLent', values: { lender, names } },
        details: [...(times ?? []).map(describeTime), { key: 'news.roomsLentHint' }],
        path: `/departments/${departmentId}`,
      })),
    );
    await tellDepartmentsOfClashes(context, tx, departmentIds);
  });
}

/** The room stays in the borrower's terms, closed at all times, so that its lessons there show as clashes. */
export function endLoan(
  context: Context,
  { termId, sharedRoomId, departmentId }: z.infer<typeof endLoanInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    await lockSharedTime(tx);
    const { name } = found(
      await tx
        .select()
        .from(sharedRooms)
        .where(
          and(eq(sharedRooms.id, sharedRoomId), eq(sharedRooms.departmentId, term.departmentId)),
        ),
    );
    const isIt = and(
      eq(roomLoans.sharedRoomId, sharedRoomId),
      eq(roomLoans.departmentId, departmentId),
    );
    found(await tx.delete(roomLoans).where(isIt).returning());
    const other = (await departmentWithId(tx, departmentId)).name;
    const lender = (await departmentWithId(tx, term.departmentId)).name;
    await record(access, 'sharing', 'loanEnded', { name, other });
    await notify(context, tx, {
      departmentId,
      to: { roles: ['coordinator'] },
      event: `loan-ended/${randomUUID()}`,
      subject: { key: 'news.loanEnded', values: { lender, name } },
      path: `/departments/${departmentId}`,
    });
    await tellDepartmentsOfClashes(context, tx, [departmentId]);
  });
}
