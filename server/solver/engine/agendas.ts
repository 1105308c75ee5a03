import { NONE } from '../instance';
import type { CostTable } from './cost-table';
import { Lists } from './lists';
import type { Recounts } from './recounts';
import { STRAIN } from './sums';
import type { Column, Trail } from './trail';
import type { Wiring } from './wiring';

/** A cell holds how many lessons are in a slot, and above that their numbers XORed together. */
const COUNT_BITS = 16;
const COUNT_MASK = (1 << COUNT_BITS) - 1;

/** Who is where in every owner's and pool's week, and what crowding them costs. */
export class Agendas {
  readonly busy: Column;
  /** For agenda × slot, strain for each lesson too many, raised by a search while a clash stays. */
  readonly grudges: Int32Array;
  private readonly cells: Column;
  private readonly slotCount: number;
  private readonly dayCount: number;
  private readonly firstPool: number;
  private readonly dayOf: Int32Array;
  private readonly periodOf: Int32Array;
  private readonly capacity: Int32Array;
  private readonly crowdCosts: CostTable;
  private readonly onDay: Lists;
  /** Busy periods are kept for professors, and for whoever else a rule watches. */
  private readonly keepsBusy: Uint8Array;

  static cellCount({ agendaCount, instance }: Wiring): number {
    return agendaCount * (instance.slotCount + instance.dayCount);
  }

  constructor(
    wiring: Wiring,
    trail: Trail,
    private readonly recounts: Recounts,
    private readonly sums: Float64Array,
  ) {
    const { instance, agendaCount } = wiring;
    this.slotCount = instance.slotCount;
    this.dayCount = instance.dayCount;
    this.firstPool = instance.owners.length;
    this.dayOf = instance.dayOf;
    this.periodOf = instance.periodOf;
    this.capacity = wiring.capacity;
    this.crowdCosts = wiring.crowdCosts;
    this.onDay = new Lists(wiring.onDay);
    const { first } = this.onDay;
    this.keepsBusy = Uint8Array.from(instance.owners, ({ kind }, owner) =>
      Number(
        kind === 'professor' || first[(owner + 1) * this.dayCount] > first[owner * this.dayCount],
      ),
    );
    this.cells = trail.column(agendaCount * instance.slotCount);
    this.grudges = new Int32Array(agendaCount * instance.slotCount);
    this.busy = trail.column(agendaCount * instance.dayCount);
  }

  /** Adds the lesson to a slot (`change` 1) or takes it out (-1). */
  book(agenda: number, slot: number, lesson: number, change: number): void {
    const cell = agenda * this.slotCount + slot;
    const before = this.cells.values[cell];
    this.cells.set(cell, (before + change) ^ (lesson << COUNT_BITS));
    const others = (before & COUNT_MASK) + (change >> 1);
    if (agenda >= this.firstPool) {
      const excess = others + 1 - this.capacity[agenda];
      if (excess > 0) {
        this.crowdCosts.applyTo(this.sums, agenda, change * excess);
        this.sums[STRAIN] += change * this.grudges[cell];
      }
    } else if (others > 0) {
      this.crowdCosts.applyTo(this.sums, agenda, change);
      this.sums[STRAIN] += change * this.grudges[cell];
    } else if (this.keepsBusy[agenda] === 1) {
      const day = agenda * this.dayCount + this.dayOf[slot];
      this.busy.set(day, this.busy.values[day] ^ (1 << this.periodOf[slot]));
      this.recounts.touch(this.onDay, day);
    }
  }

  /** How many lessons are in an agenda × slot. */
  lessonsAt(cell: number): number {
    return this.cells.values[cell] & COUNT_MASK;
  }

  excessAt(cell: number): number {
    return Math.max(0, this.lessonsAt(cell) - this.capacity[(cell / this.slotCount) | 0]);
  }

  /** The engine must be committed afterwards. */
  setGrudge(cell: number, grudge: number): void {
    this.sums[STRAIN] += this.excessAt(cell) * (grudge - this.grudges[cell]);
    this.grudges[cell] = grudge;
  }

  isFree(owner: number, slot: number): boolean {
    return this.cells.values[owner * this.slotCount + slot] === 0;
  }

  /** The owner's lesson in a slot; NONE when there is none, or more than one. */
  occupant(owner: number, slot: number): number {
    const cell = this.cells.values[owner * this.slotCount + slot];
    return (cell & COUNT_MASK) === 1 ? cell >>> COUNT_BITS : NONE;
  }
}
