import type { BookedTime, Booking, WeeklyTime } from '../booking';
import type { Room } from '../problem';
import type { TermDates } from './term-dates';
import { overlap, slotsDuring, timesOutside } from './weekly-times';

/** One department's times in a room, or with a professor. */
export interface Use extends Pick<Booking, 'by' | 'why' | 'times'> {
  isOurs: boolean;
}

export interface Loan {
  departmentId: string;
  department: string;
  /** Null for always. */
  times: WeeklyTime[] | null;
}

/** A room that a department lends or is lent, as one of its terms sees it. */
export interface SharedRoom extends Omit<Room, 'note'> {
  owner: string;
  isOurs: boolean;
  /** Its id in the term's own list; null if it is not there. */
  roomId: string | null;
  /** The lender sees every loan, and a borrower its own. None, for a borrower, means that it has ended. */
  loans: Loan[];
  uses: Use[];
}

export interface RoomWish extends WeeklyTime {
  seats: number;
  /** For one day only; otherwise for every week of the term. */
  date?: string;
}

/** When the room is not this department's to use. */
export function closedTimesOf({ isOurs, loans }: SharedRoom): WeeklyTime[] {
  const times = isOurs ? null : loans.length > 0 ? loans[0].times : [];
  return times ? timesOutside(times) : [];
}

/** The part of these slots that any department takes, in any week. */
export function fullnessOf({ uses }: SharedRoom, slotTimes: WeeklyTime[]): number {
  const taken = uses.flatMap(({ times }) => times.flatMap((time) => slotsDuring(slotTimes, time)));
  return new Set(taken).size / Math.max(1, slotTimes.length);
}

/** The snuggest first. A room of unknown size may do, and comes last. */
export function freeRooms(rooms: SharedRoom[], dates: TermDates, wish: RoomWish): SharedRoom[] {
  const isInTheWay = (time: BookedTime): boolean =>
    overlap(time, wish) && (!wish.date || dates.includes(time.weeks, wish.date));
  const sizeOf = ({ capacity }: SharedRoom): number => capacity ?? Number.MAX_SAFE_INTEGER;
  return rooms
    .filter((room) => sizeOf(room) >= wish.seats)
    .filter((room) => !closedTimesOf(room).some((time) => overlap(time, wish)))
    .filter(({ uses }) => !uses.some(({ times }) => times.some(isInTheWay)))
    .sort((one, other) => sizeOf(one) - sizeOf(other));
}
