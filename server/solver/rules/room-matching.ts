import { NONE } from '../model/instance';

/** A lesson needs one of these rooms, the same one for all these periods of a day. */
export interface Demand {
  lesson: number;
  periods: number;
  rooms: number[];
}

/** Past this many steps of backtracking, the demands get the benefit of the doubt. */
const MOST_STEPS = 2000;

/**
 * Gives one day's demands a room each. A period by itself is a bipartite matching (Kuhn's method).
 * Keeping a long lesson in one room is list colouring, which is left to backtracking.
 */
export class RoomMatching {
  private readonly holder: Int32Array;
  private readonly isTried: Uint8Array;
  private readonly booked: Int32Array;
  private demands: Demand[] = [];
  private steps = 0;

  constructor(roomCount: number) {
    this.holder = new Int32Array(roomCount);
    this.isTried = new Uint8Array(roomCount);
    this.booked = new Int32Array(roomCount);
  }

  /** The lessons of the demands that go unmet. Empty whenever all can be met. */
  unmet(demands: Demand[]): number[] {
    this.demands = demands;
    let starts = 0;
    for (const { periods } of demands) starts |= periods & -periods;
    const unmet = new Set<Demand>();
    for (let left = starts; left !== 0; left &= left - 1) {
      this.holder.fill(NONE);
      for (let position = 0; position < demands.length; position++) {
        if ((demands[position].periods & left & -left) === 0) continue;
        this.isTried.fill(0);
        if (!this.augment(position)) unmet.add(demands[position]);
      }
    }
    if (unmet.size > 0) return [...unmet].map(({ lesson }) => lesson);

    const spanning = demands.find(({ periods }) => (periods & (periods - 1) & starts) !== 0);
    if (!spanning) return [];
    this.booked.fill(0);
    this.steps = 0;
    return this.canBookFrom(0) ? [] : [spanning.lesson];
  }

  private augment(position: number): boolean {
    const { holder, isTried } = this;
    for (const room of this.demands[position].rooms) {
      if (isTried[room] === 1) continue;
      isTried[room] = 1;
      if (holder[room] !== NONE && !this.augment(holder[room])) continue;
      holder[room] = position;
      return true;
    }
    return false;
  }

  private canBookFrom(position: number): boolean {
    if (position === this.demands.length || ++this.steps > MOST_STEPS) return true;
    const { periods, rooms } = this.demands[position];
    for (const room of rooms) {
      if ((this.booked[room] & periods) !== 0) continue;
      this.booked[room] ^= periods;
      if (this.canBookFrom(position + 1)) return true;
      this.booked[room] ^= periods;
    }
    return false;
  }
}
