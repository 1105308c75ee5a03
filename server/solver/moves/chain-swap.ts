import { ESSENTIAL } from '../scoring/compile';
import { NONE } from '../model/instance';
import type { MoveContext } from './move-context';
import type { MoveFilter } from './move-filter';

const LONGEST_CHAIN = 48;
const KEEPING_ROOMS = 0.4;
const GOING_ALONE = 0.3;

/**
 * Moves a lesson, and sends what is in its way back to where it came from. At depth 1 that is a
 * swap; deeper, what is in their way follows too, which makes a Kempe chain between two slots.
 */
export class ChainSwap {
  private readonly lessons = new Int32Array(LONGEST_CHAIN);
  private readonly shifts = new Int32Array(LONGEST_CHAIN);
  private readonly depths = new Int32Array(LONGEST_CHAIN);
  private length = 0;
  /** Whether lessons take their rooms along, or find free ones where they land. */
  private keepsRooms = true;
  private readonly hasRooms: boolean;
  /** For each lesson, those that an essential rule holds at a fixed distance from it. */
  private readonly companions: number[][];

  constructor(private readonly context: MoveContext) {
    const { engine, freedom, instance } = context;
    this.hasRooms = freedom.rooms.open.length > 0;
    this.companions = instance.lessons.map(() => []);
    for (const { check, tier } of engine.wiring.recounts) {
      if (check.family !== 'relation' || !check.isRigid || tier !== ESSENTIAL) continue;
      for (const lesson of check.lessons)
        this.companions[lesson].push(...check.lessons.filter((other) => other !== lesson));
    }
  }

  /** False, with nothing changed, if some lesson of the chain may not go where it would have to. */
  move(lesson: number, target: number, depth: number, filter?: MoveFilter): boolean {
    return this.movePair(lesson, NONE, target, depth, filter);
  }

  /** As `move`, with a second lesson, or NONE, that keeps its distance from the first. */
  movePair(
    lesson: number,
    second: number,
    target: number,
    depth: number,
    filter?: MoveFilter,
  ): boolean {
    const { context } = this;
    const { start } = context.engine.state;
    if (target === start[lesson]) return false;
    this.length = 0;
    this.keepsRooms = !this.hasRooms || context.random.chance(KEEPING_ROOMS);
    if (!this.enlist(lesson, target - start[lesson], depth)) return false;
    if (second !== NONE && !this.enlist(second, target - start[lesson], depth)) return false;
    for (let link = 0; link < this.length; link++) {
      if (!this.enlistCompanions(link) || (this.depths[link] > 0 && !this.enlistObstacles(link)))
        return false;
    }
    if (filter?.refuses(this.lessons, this.shifts, this.length)) return false;
    for (let link = 0; link < this.length; link++)
      context.engine.setStart(this.lessons[link], start[this.lessons[link]] + this.shifts[link]);
    if (this.hasRooms)
      for (let link = 0; link < this.length; link++) context.rehouse(this.lessons[link]);
    return true;
  }

  private enlist(lesson: number, shift: number, depth: number): boolean {
    for (let link = 0; link < this.length; link++) if (this.lessons[link] === lesson) return true;
    const { freedom, engine } = this.context;
    const tied = freedom.tied[lesson];
    if (!freedom.starts.allows(lesson, engine.state.start[lesson] + shift)) return false;
    if (this.length + tied.length > LONGEST_CHAIN && this.length > 0) return false;
    if (tied.length > LONGEST_CHAIN)
      return this.context.place(lesson, engine.state.start[lesson] + shift);
    for (let position = 0; position < tied.length; position++) {
      this.lessons[this.length] = tied[position];
      this.shifts[this.length] = shift;
      this.depths[this.length++] = depth;
    }
    return true;
  }

  /** Mostly they come along; now and then not, or a pair that is apart could never meet. */
  private enlistCompanions(link: number): boolean {
    const companions = this.companions[this.lessons[link]];
    if (companions.length === 0 || (link === 0 && this.context.random.chance(GOING_ALONE)))
      return true;
    for (const companion of companions)
      if (!this.enlist(companion, this.shifts[link], this.depths[link])) return false;
    return true;
  }

  private enlistObstacles(link: number): boolean {
    const { engine, instance, standingOwners, freedom } = this.context;
    const { first, items } = standingOwners;
    const lesson = this.lessons[link];
    const professor = engine.state.professor[lesson];
    const room =
      this.keepsRooms || freedom.rooms.values[lesson].length === 1
        ? engine.state.room[lesson]
        : NONE;
    const target = engine.state.start[lesson] + this.shifts[link];
    for (let slot = target; slot < target + instance.duration[lesson]; slot++) {
      for (let position = first[lesson]; position < first[lesson + 1]; position++) {
        if (!this.enlistOccupant(link, items[position], slot)) return false;
      }
      if (professor !== NONE && !this.enlistOccupant(link, professor, slot)) return false;
      if (room !== NONE && !this.enlistOccupant(link, instance.firstRoomOwner + room, slot))
        return false;
    }
    return true;
  }

  private enlistOccupant(link: number, owner: number, slot: number): boolean {
    const { engine, instance } = this.context;
    const occupant = engine.agendas.occupant(owner, slot);
    if (occupant === NONE || !instance.meet(this.lessons[link], occupant)) return true;
    const shift = this.shifts[link];
    const length = instance.duration[this.lessons[link]];
    // A long lesson that moves by less than its length pushes what it covers round to its other end.
    return this.enlist(
      occupant,
      Math.abs(shift) < length ? -Math.sign(shift) * length : -shift,
      this.depths[link] - 1,
    );
  }
}
