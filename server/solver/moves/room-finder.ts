import { groupBy } from '@/domain/names';
import { pricesOf } from '../engine/sums';
import { NONE } from '../model/instance';
import type { FreePeriods } from './free-periods';
import type { MoveContext } from './move-context';

/** The rooms that cost a lesson least. */
interface Shortlist {
  /** In order of best fit: laboratories and large rooms, which others may need, come last. */
  rooms: Int32Array;
  /** By room, after one place for NONE. */
  isListed: Uint8Array;
}

/** Finds rooms for a class that has just been given its times. */
export class RoomFinder {
  /** By lesson × whether it is in the laboratory, made when first needed. Alike lessons share one. */
  private readonly shortlists: (Shortlist | undefined)[];
  private readonly distinct = new Map<string, Shortlist>();
  private readonly byFit: number[];

  constructor(
    private readonly context: MoveContext,
    private readonly free: FreePeriods,
  ) {
    const { problem, lessons } = context.instance;
    const { rooms } = problem;
    const sizeOf = (room: number): number => rooms[room].capacity ?? Number.MAX_SAFE_INTEGER;
    this.shortlists = Array.from({ length: 2 * lessons.length }, () => undefined);
    this.byFit = [...rooms.keys()].sort(
      (one, other) =>
        Number(rooms[one].laboratory) - Number(rooms[other].laboratory) ||
        sizeOf(one) - sizeOf(other),
    );
  }

  /** The lessons, which are in no room, share one if they can: `former` at best. Else each gets its own. */
  house(lessons: number[], former: number): void {
    const { context } = this;
    const { engine } = context;
    let choosiest = this.shortlistOf(lessons[0]).rooms;
    for (let position = 1; position < lessons.length; position++) {
      const { rooms } = this.shortlistOf(lessons[position]);
      if (rooms.length < choosiest.length) choosiest = rooms;
    }
    for (let place = -1; place < choosiest.length; place++) {
      const room = place < 0 ? former : choosiest[place];
      if (!this.suitsAll(lessons, room)) continue;
      for (let position = 0; position < lessons.length; position++)
        engine.setRoom(lessons[position], room);
      return;
    }
    for (let position = 0; position < lessons.length; position++) {
      const lesson = lessons[position];
      const { rooms } = this.shortlistOf(lesson);
      let place = 0;
      while (place < rooms.length && !this.isFree(lesson, rooms[place])) place++;
      engine.setRoom(lesson, place < rooms.length ? rooms[place] : context.random.pick(rooms));
      if (place === rooms.length) context.rehouse(lesson);
    }
  }

  private isFree(lesson: number, room: number): boolean {
    const { instance, engine } = this.context;
    return (
      room === NONE ||
      this.free.isFree(instance.firstRoomOwner + room, lesson, engine.state.start[lesson])
    );
  }

  private suitsAll(lessons: number[], room: number): boolean {
    for (let position = 0; position < lessons.length; position++) {
      const lesson = lessons[position];
      if (!this.isFree(lesson, room) || this.shortlistOf(lesson).isListed[room + 1] === 0)
        return false;
    }
    return true;
  }

  private shortlistOf(lesson: number): Shortlist {
    const entry = 2 * lesson + this.context.engine.state.inLab[lesson];
    return (this.shortlists[entry] ??= this.newShortlist(lesson));
  }

  /** By the table of room costs, and by the checks that read this lesson alone, such as its need of a laboratory. */
  private newShortlist(lesson: number): Shortlist {
    const { engine, freedom, instance } = this.context;
    const { wiring, state } = engine;
    const prices = pricesOf(instance);
    const own = wiring.onChange.room[lesson]
      .map((number) => wiring.recounts[number])
      .filter(({ check }) => check.family === 'relation' && check.lessons.length === 1);
    const costOf = (room: number): number => {
      state.room[lesson] = room;
      return own.reduce(
        (sum, { check, tier, units }) => sum + check.count(state) * units * prices[tier],
        wiring.roomCosts.priced(wiring.roomEntry(lesson, room), prices),
      );
    };
    const held = state.room[lesson];
    const byCost = groupBy(
      [NONE, ...this.byFit].filter((room) => freedom.rooms.allows(lesson, room)),
      costOf,
    );
    state.room[lesson] = held;
    const cheapest = byCost.get(Math.min(...byCost.keys())) ?? [NONE];
    let shortlist = this.distinct.get(String(cheapest));
    if (!shortlist) {
      shortlist = {
        rooms: Int32Array.from(cheapest),
        isListed: new Uint8Array(this.byFit.length + 1),
      };
      for (const room of cheapest) shortlist.isListed[room + 1] = 1;
      this.distinct.set(String(cheapest), shortlist);
    }
    return shortlist;
  }
}
