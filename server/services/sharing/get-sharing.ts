import { and, eq, ne } from 'drizzle-orm';
import type { Elsewhere, WeeklyTime } from '@/domain/booking';
import { breakPeriodsOf } from '@/domain/clock';
import type { Problem } from '@/domain/problem';
import type { SharedRoom } from '@/domain/sharing/shared-room';
import type { Dated } from '@/domain/sharing/term-dates';
import { timesOfSlots } from '@/domain/sharing/weekly-times';
import type { Named } from '@/domain/timetable-view';
import { slotsOf } from '@/domain/week';
import { loadElsewhere } from '@/server/db/bookings/load-bookings';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { departments } from '@/server/db/schema/people';
import { holds } from '@/server/db/schema/sharing';
import { loadProblem } from '@/server/db/term-store';
import { closedSlotsOf } from '@/server/solver/problem/view';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import { listSharedRooms } from './list-shared-rooms';

/** A professor or a student set that other departments take time from. */
export interface SharedPerson extends Named, Elsewhere {
  of: 'professors' | 'studentSets';
}

export interface Sharing {
  dates: Dated;
  /** The times of the term's slots, breaks aside. */
  slotTimes: WeeklyTime[];
  /** Whether some slots have no weekday or clock time, and so are compared with nothing. */
  lacksClock: boolean;
  rooms: SharedRoom[];
  people: SharedPerson[];
  heldDraft: Named | null;
  ownRooms: Named[];
  departments: Named[];
}

function peopleIn(problem: Problem, { bookings, hours }: Elsewhere): SharedPerson[] {
  return (['professors', 'studentSets'] as const)
    .flatMap((of) =>
      problem[of].map(({ id, name }) => ({
        of,
        id,
        name,
        bookings: bookings.filter((booking) => booking.of === of && booking.id === id),
        hours: hours.filter(({ professorId }) => of === 'professors' && professorId === id),
      })),
    )
    .filter((person) => person.bookings.length + person.hours.length > 0);
}

export function getSharing(context: Context, { termId }: TermInput): Promise<Sharing> {
  return readTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const problem = await loadProblem(tx, term);
    const elsewhere = await loadElsewhere(tx, term);
    const { startsOn, endsOn, holidays, week } = problem;
    const breaks = breakPeriodsOf(week, closedSlotsOf(problem));
    const slots = slotsOf(week);
    const open = timesOfSlots(week).filter((_, slot) => !breaks.has(slots[slot].period));
    const held = await tx
      .select({ id: drafts.id, name: drafts.name })
      .from(holds)
      .innerJoin(drafts, eq(drafts.id, holds.draftId))
      .where(and(eq(holds.termId, termId), isLiveDraft));
    return {
      dates: { startsOn, endsOn, holidays },
      slotTimes: open.filter((time) => time !== null),
      lacksClock: open.includes(null),
      rooms: await listSharedRooms(access, problem),
      people: elsewhere ? peopleIn(problem, elsewhere) : [],
      heldDraft: held.at(0) ?? null,
      ownRooms: problem.rooms.map(({ id, name }) => ({ id, name })),
      departments: await tx
        .select({ id: departments.id, name: departments.name })
        .from(departments)
        .where(ne(departments.id, term.departmentId))
        .orderBy(departments.name),
    };
  });
}
