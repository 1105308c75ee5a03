import { type Assignment, copyAssignment } from '../model/assignment';
import { countBits, lowestBit } from '../model/bits';
import type { Engine } from '../engine/engine';
import { Lists } from '../engine/lists';
import { type Instance, NONE } from '../model/instance';
import { pricesOf } from '../engine/sums';
import type { Random } from '../search/random';
import type { Freedom } from './freedom';
import { Candidates } from './candidates';

/** The small steps that moves are made of. Each respects the search's freedom. */
export class MoveContext {
  readonly instance: Instance;
  /** What the search pays for each of the engine's sums, and the most that the next move may come to. */
  readonly prices: Float64Array;
  limit = Infinity;
  temperature = 0;
  /** By the move under way, beyond its own. Each counts as a move, so that a budget buys about the same time. */
  placementsTried = 0;
  readonly candidates: Candidates;
  /** For each lesson, its leaves and fixed professors. */
  readonly standingOwners: Lists;
  private readonly standingLessons: Int32Array[];
  private readonly professorCount: number;

  constructor(
    readonly engine: Engine,
    readonly freedom: Freedom,
    readonly random: Random,
  ) {
    const { instance } = engine;
    this.instance = instance;
    this.professorCount = instance.problem.professors.length;
    this.standingLessons = engine.wiring.standingLessons.map((lessons) => Int32Array.from(lessons));
    this.prices = pricesOf(instance);
    this.candidates = new Candidates(engine, freedom, random);
    this.standingOwners = new Lists(
      engine.wiring.standingAgendas.map((agendas) =>
        agendas.filter((agenda) => agenda < instance.owners.length),
      ),
    );
  }

  /** Moves a lesson and those tied to it; false if it may not start there. */
  place(lesson: number, start: number): boolean {
    if (!this.freedom.starts.allows(lesson, start)) return false;
    const tied = this.freedom.tied[lesson];
    for (let position = 0; position < tied.length; position++)
      this.engine.setStart(tied[position], start);
    return true;
  }

  /** Takes a lesson and those tied to it out of the week, to be placed again within the same move. */
  unplace(lesson: number): void {
    const tied = this.freedom.tied[lesson];
    for (let position = 0; position < tied.length; position++)
      this.engine.setStart(tied[position], NONE);
  }

  /** Gives a seat to a professor; false if they may not have it. */
  appoint(seat: number, professor: number): boolean {
    if (!this.freedom.professors.allows(seat, professor)) return false;
    const lessons = this.freedom.seats[seat];
    for (let position = 0; position < lessons.length; position++)
      this.engine.setProfessor(lessons[position], professor);
    return true;
  }

  isRoomFree(lesson: number, room: number): boolean {
    if (room === NONE) return true;
    const { agendas, state, wiring } = this.engine;
    const owner = this.instance.firstRoomOwner + room;
    const start = state.start[lesson];
    for (let slot = start; slot < start + this.instance.duration[lesson]; slot++) {
      if (wiring.slotCosts.essentialAt(owner * this.instance.slotCount + slot) > 0) return false;
      const isFree =
        state.room[lesson] === room
          ? agendas.lessonsAt(owner * this.instance.slotCount + slot) <= 1
          : agendas.hasRoomFor(lesson, owner, slot);
      if (!isFree) return false;
    }
    return true;
  }

  /** If the lesson's room is taken, or it has none, gives it the cheapest free one: a sibling's, at a tie. */
  rehouse(lesson: number): void {
    const { engine, instance, prices } = this;
    const rooms = this.freedom.rooms.values[lesson];
    const { room } = engine.state;
    if (rooms.length < 2 || (room[lesson] !== NONE && this.isRoomFree(lesson, room[lesson])))
      return;
    const siblings = instance.lessonsOfClass[instance.classOf[lesson]];
    const usual = room[siblings[this.random.below(siblings.length)]];
    let best = room[lesson];
    let least = Infinity;
    for (
      let position = this.random.below(rooms.length), left = rooms.length;
      left > 0;
      left--, position = (position + 1) % rooms.length
    ) {
      const candidate = rooms[position];
      if (!this.isRoomFree(lesson, candidate)) continue;
      const cost = engine.wiring.roomCosts.priced(
        engine.wiring.roomEntry(lesson, candidate),
        prices,
      );
      if (cost < least || (cost === least && candidate === usual)) {
        best = candidate;
        least = cost;
      }
    }
    engine.setRoom(lesson, best);
  }

  /** If a lesson's room is taken, gives its whole class the cheapest that is free throughout; else each lesson its own. */
  rehouseClass(classIndex: number): void {
    const { engine, freedom, prices } = this;
    const lessons = this.instance.lessonsOfClass[classIndex];
    const rooms = freedom.rooms.values[lessons[0]];
    const { room } = engine.state;
    if (rooms.length < 2 || lessons.every((lesson) => this.isRoomFree(lesson, room[lesson])))
      return;

    let best = NONE;
    let least = Infinity;
    const first = this.random.below(rooms.length);
    for (let step = 0; step < rooms.length && least > 0; step++) {
      const candidate = rooms[(first + step) % rooms.length];
      const cost = engine.wiring.roomCosts.priced(
        engine.wiring.roomEntry(lessons[0], candidate),
        prices,
      );
      if (candidate !== NONE && cost < least && this.suitsAll(lessons, candidate))
        [best, least] = [candidate, cost];
    }
    for (const lesson of lessons)
      if (best === NONE) this.rehouse(lesson);
      else engine.setRoom(lesson, best);
  }

  private suitsAll(lessons: number[], room: number): boolean {
    for (const lesson of lessons)
      if (!this.freedom.rooms.allows(lesson, room) || !this.isRoomFree(lesson, room)) return false;
    return true;
  }

  holderOf(seat: number): number {
    return this.engine.state.professor[this.freedom.seats[seat][0]];
  }

  /** One of the owner's lessons, at random, or NONE. */
  anyLessonOf(owner: number): number {
    if (owner >= this.professorCount) return this.random.pick(this.standingLessons[owner]);
    const { dayCount, periodCount } = this.instance;
    const { busy } = this.engine.state;
    let periods = 0;
    for (let day = 0; day < dayCount; day++) periods += countBits(busy[owner * dayCount + day]);
    let skip = this.random.below(periods);
    for (let day = 0; day < dayCount; day++) {
      for (let mask = busy[owner * dayCount + day]; mask !== 0; mask &= mask - 1) {
        if (skip-- === 0)
          return this.engine.agendas.occupant(owner, day * periodCount + lowestBit(mask));
      }
    }
    return NONE;
  }

  /** One of the lesson's leaves, fixed professors or its chosen professor, at random, or NONE. */
  anyOwnerOf(lesson: number): number {
    const { first, items } = this.standingOwners;
    const position = first[lesson] + this.random.below(first[lesson + 1] - first[lesson] + 1);
    return position < first[lesson + 1] ? items[position] : this.engine.state.professor[lesson];
  }

  /** A complete timetable: what `given` has, where that is allowed, and the rest at random. */
  complete(given: Assignment): Assignment {
    const { freedom, random } = this;
    const completed = copyAssignment(given);
    const keepOrPick = (values: Int32Array, current: number): number =>
      values.includes(current) ? current : values.length === 0 ? NONE : random.pick(values);
    freedom.tied.forEach((tied, lesson) => {
      const start = keepOrPick(freedom.starts.values[lesson], completed.start[lesson]);
      for (const member of tied) completed.start[member] = start;
      completed.room[lesson] = keepOrPick(freedom.rooms.values[lesson], given.room[lesson]);
    });
    freedom.seats.forEach((lessons, seat) => {
      const professor = keepOrPick(freedom.professors.values[seat], given.professor[lessons[0]]);
      for (const lesson of lessons) completed.professor[lesson] = professor;
    });
    freedom.patterns.forEach((starts, classIndex) => {
      const lessons = this.instance.lessonsOfClass[classIndex];
      if (starts.length === 0 || lessons.some((lesson) => given.start[lesson] !== NONE)) return;
      const pattern = lessons.length * random.below(starts.length / lessons.length);
      lessons.forEach((lesson, position) => {
        for (const member of freedom.tied[lesson])
          completed.start[member] = starts[pattern + position];
      });
    });
    return completed;
  }
}
