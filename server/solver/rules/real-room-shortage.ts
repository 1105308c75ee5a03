import type { State } from '../scoring/checks';
import { type Instance, NONE } from '../model/instance';
import { periodsOf } from './masks';
import { type Demand, RoomMatching } from './room-matching';

/** For each room, the sets of real rooms that a lesson in it takes one of each. An ordinary room has none. */
export type RoomSets = number[][][];

const STALE = -1;

/**
 * How many real rooms the guests, the lessons in virtual rooms, lack in one span of the term. It
 * remembers the timetable that it last saw, and works out anew only the slots that have changed.
 */
export class RealRoomShortage {
  private readonly start: Int32Array;
  private readonly room: Int32Array;
  private readonly isReal: Uint8Array;
  /** For room × slot, the lessons that are in it; for room × day, the periods that have any. */
  private readonly occupants: Int32Array;
  private readonly occupied: Int32Array;
  private readonly guestsAt: number[][];
  private readonly lackingAt: Int32Array;
  /** For each day, 1 if some long guest would have to change rooms midway. */
  private readonly tornOn: Int32Array;
  private readonly matching: RoomMatching;

  /** `closedTo` gives, for room × day, the periods in which a lesson may not take it. */
  constructor(
    private readonly instance: Instance,
    private readonly sets: RoomSets,
    private readonly span: number,
    private readonly closedTo: (lesson: number) => Int32Array,
  ) {
    const { ownLessonCount, slotCount, dayCount } = instance;
    this.start = new Int32Array(ownLessonCount).fill(NONE);
    this.room = new Int32Array(ownLessonCount).fill(NONE);
    this.isReal = new Uint8Array(sets.length);
    for (const room of sets.flat(2)) this.isReal[room] = 1;
    this.occupants = new Int32Array(sets.length * slotCount);
    this.occupied = new Int32Array(sets.length * dayCount);
    this.guestsAt = instance.slots.map(() => []);
    this.lackingAt = new Int32Array(slotCount);
    this.tornOn = new Int32Array(dayCount);
    this.matching = new RoomMatching(sets.length);
  }

  /** The rooms lacking in each slot; or, if there are none, the torn days. */
  count(state: State): number {
    const { lackingAt, tornOn } = this;
    this.follow(state);
    let count = 0;
    for (let slot = 0; slot < lackingAt.length; slot++) {
      if (lackingAt[slot] === STALE) lackingAt[slot] = this.unmetAt(slot).length;
      count += lackingAt[slot];
    }
    if (count > 0) return count;
    for (let day = 0; day < tornOn.length; day++) {
      if (tornOn[day] === STALE) tornOn[day] = Number(this.isTorn(day));
      count += tornOn[day];
    }
    return count;
  }

  /** The guests behind the last count, in the order of the week. */
  shortGuests(): number[] {
    const { instance, lackingAt, tornOn } = this;
    const lacking = [...lackingAt.keys()].flatMap((slot) =>
      lackingAt[slot] > 0 ? this.unmetAt(slot).map(({ lesson }) => lesson) : [],
    );
    if (lacking.length > 0) return [...new Set(lacking)];
    return [...tornOn.keys()]
      .flatMap((day) => (tornOn[day] > 0 ? this.guestsOn(day) : []))
      .filter((lesson) => instance.duration[lesson] > 1);
  }

  /** The lessons that are in one of a guest's real rooms while it is held. */
  inTheWayOf(guest: number): number[] {
    const { instance, start, room } = this;
    const wanted = this.sets[room[guest]].flat();
    return [...start.keys()].filter(
      (other) =>
        start[other] !== NONE &&
        start[other] < start[guest] + instance.duration[guest] &&
        start[guest] < start[other] + instance.duration[other] &&
        wanted.includes(room[other]) &&
        instance.isInSpan(other, this.span),
    );
  }

  private follow(state: State): void {
    const { start, room } = this;
    const [newStart, newRoom] = [state.start, state.room];
    for (let lesson = 0; lesson < start.length; lesson++) {
      if (start[lesson] === newStart[lesson] && room[lesson] === newRoom[lesson]) continue;
      this.book(lesson, -1);
      start[lesson] = newStart[lesson];
      room[lesson] = newRoom[lesson];
      this.book(lesson, 1);
    }
  }

  private book(lesson: number, change: 1 | -1): void {
    const { instance } = this;
    const [start, room] = [this.start[lesson], this.room[lesson]];
    if (start === NONE || room === NONE || !instance.isInSpan(lesson, this.span)) return;
    const isGuest = this.sets[room].length > 0;
    if (!isGuest && this.isReal[room] === 0) return;
    const day = instance.dayOf[start];
    for (let slot = start; slot < start + instance.duration[lesson]; slot++) {
      const before = this.occupants[room * instance.slotCount + slot];
      this.occupants[room * instance.slotCount + slot] += change;
      if (before === 0 || before + change === 0)
        this.occupied[room * instance.dayCount + day] ^= 1 << instance.periodOf[slot];
      const guests = this.guestsAt[slot];
      if (!isGuest && guests.length === 0) continue;
      if (isGuest && change === -1) guests.splice(guests.indexOf(lesson), 1);
      // In order, so that what is found does not depend on what was seen before.
      else if (isGuest) guests.splice(guests.findLastIndex((one) => one < lesson) + 1, 0, lesson);
      this.lackingAt[slot] = this.tornOn[day] = STALE;
    }
  }

  private addDemands(demands: Demand[], lesson: number, periods: number): void {
    const { dayCount, dayOf } = this.instance;
    const day = dayOf[this.start[lesson]];
    const closed = this.closedTo(lesson);
    const isFree = (room: number): boolean =>
      ((this.occupied[room * dayCount + day] | closed[room * dayCount + day]) & periods) === 0;
    for (const set of this.sets[this.room[lesson]])
      demands.push({ lesson, periods, rooms: set.filter(isFree) });
  }

  private unmetAt(slot: number): Demand[] {
    const demands: Demand[] = [];
    for (const lesson of this.guestsAt[slot])
      this.addDemands(demands, lesson, 1 << this.instance.periodOf[slot]);
    return this.matching.unmet(demands);
  }

  private guestsOn(day: number): number[] {
    const { periodCount } = this.instance;
    const guests: number[] = [];
    for (let slot = day * periodCount; slot < (day + 1) * periodCount; slot++)
      for (const lesson of this.guestsAt[slot])
        if (this.start[lesson] === slot) guests.push(lesson);
    return guests;
  }

  private isTorn(day: number): boolean {
    const { instance, start } = this;
    const guests = this.guestsOn(day);
    let long = 0;
    for (const lesson of guests)
      if (instance.duration[lesson] > 1) long |= periodsOf(instance, lesson, start[lesson]);
    const demands: Demand[] = [];
    for (const lesson of guests) {
      const periods = periodsOf(instance, lesson, start[lesson]);
      if ((periods & long) !== 0) this.addDemands(demands, lesson, periods);
    }
    return demands.some(({ rooms }) => rooms.length === 0) || !this.matching.canKeepRooms(demands);
  }
}
