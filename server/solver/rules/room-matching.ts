import { NONE } from '../model/instance';

/** A lesson needs one of these rooms, the same one for all these periods of a day. */
export interface Demand {
  lesson: number;
  periods: number;
  rooms: number[];
}

/** Past this many steps of backtracking, the demands get the benefit of the doubt. */
const MOST_STEPS = 1000;

/** Gives demands a room each. */
export class RoomMatching {
  private readonly holder: Int32Array;
  private readonly isTried: Uint8Array;
  private readonly booked: Int32Array;
  private steps = 0;

  constructor(roomCount: number) {
    this.holder = new Int32Array(roomCount);
    this.isTried = new Uint8Array(roomCount);
    this.booked = new Int32Array(roomCount);
  }

  /** Of one period's demands, those that a largest bipartite matching leaves out (Kuhn's method). */
  unmet(demands: Demand[]): Demand[] {
    this.holder.fill(NONE);
    return demands.filter((_, position) => {
      if (this.takeFree(demands, position)) return false;
      this.isTried.fill(0);
      return !this.augment(demands, position);
    });
  }

  /** Whether a day's demands can each keep one room throughout: list colouring, by backtracking. */
  canKeepRooms(demands: Demand[]): boolean {
    this.booked.fill(0);
    this.steps = 0;
    return this.canBookFrom(demands, 0);
  }

  private takeFree(demands: Demand[], position: number): boolean {
    for (const room of demands[position].rooms) {
      if (this.holder[room] !== NONE) continue;
      this.holder[room] = position;
      return true;
    }
    return false;
  }

  private augment(demands: Demand[], position: number): boolean {
    const { holder, isTried } = this;
    for (const room of demands[position].rooms) {
      if (isTried[room] === 1) continue;
      isTried[room] = 1;
      if (!this.takeFree(demands, holder[room]) && !this.augment(demands, holder[room])) continue;
      holder[room] = position;
      return true;
    }
    return false;
  }

  private canBookFrom(demands: Demand[], position: number): boolean {
    if (position === demands.length || ++this.steps > MOST_STEPS) return true;
    const { periods, rooms } = demands[position];
    for (const room of rooms) {
      if ((this.booked[room] & periods) !== 0) continue;
      this.booked[room] ^= periods;
      if (this.canBookFrom(demands, position + 1)) return true;
      this.booked[room] ^= periods;
    }
    return false;
  }
}
