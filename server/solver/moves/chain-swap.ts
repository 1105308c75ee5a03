import { NONE } from '../instance';
import type { Workbench } from './workbench';

const LONGEST_CHAIN = 24;

/**
 * Moves a lesson, and sends what is in its way back to where it came from. At depth 1 that is a
 * swap; deeper, what is in their way follows too, which makes a Kempe chain between two slots.
 */
export class ChainSwap {
  private readonly lessons = new Int32Array(LONGEST_CHAIN);
  private readonly shifts = new Int32Array(LONGEST_CHAIN);
  private readonly depths = new Int32Array(LONGEST_CHAIN);
  private length = 0;

  constructor(private readonly bench: Workbench) {}

  /** False, with nothing changed, if some lesson of the chain may not go where it would have to. */
  move(lesson: number, target: number, depth: number): boolean {
    const { start } = this.bench.engine.state;
    if (target === start[lesson]) return false;
    this.length = 0;
    if (!this.enlist(lesson, target - start[lesson], depth)) return false;
    for (let link = 0; link < this.length; link++) {
      if (this.depths[link] > 0 && !this.enlistObstacles(link)) return false;
    }
    for (let link = 0; link < this.length; link++) {
      this.bench.engine.setStart(this.lessons[link], start[this.lessons[link]] + this.shifts[link]);
    }
    return true;
  }

  private enlist(lesson: number, shift: number, depth: number): boolean {
    for (let link = 0; link < this.length; link++) if (this.lessons[link] === lesson) return true;
    const { freedom, engine } = this.bench;
    const tied = freedom.tied[lesson];
    if (!freedom.starts.allows(lesson, engine.state.start[lesson] + shift)) return false;
    if (this.length + tied.length > LONGEST_CHAIN) return false;
    for (let position = 0; position < tied.length; position++) {
      this.lessons[this.length] = tied[position];
      this.shifts[this.length] = shift;
      this.depths[this.length++] = depth;
    }
    return true;
  }

  private enlistObstacles(link: number): boolean {
    const { engine, instance, standingOwners } = this.bench;
    const { first, items } = standingOwners;
    const lesson = this.lessons[link];
    const professor = engine.state.professor[lesson];
    const room = engine.state.room[lesson];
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
    const occupant = this.bench.engine.agendas.occupant(owner, slot);
    return occupant === NONE || this.enlist(occupant, -this.shifts[link], this.depths[link] - 1);
  }
}
