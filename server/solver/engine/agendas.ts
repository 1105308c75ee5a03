import { NONE } from '../model/instance';
import type { CostTable } from './cost-table';
import { Lists } from './lists';
import type { Recounts } from './recounts';
import { SpanCounts } from './span-counts';
import { GUIDANCE } from './sums';
import type { Column, Trail } from './trail';
import type { Wiring } from './wiring';

/** A cell holds how many lessons are in a slot in its fullest span, and above that all their numbers XORed together. */
const COUNT_BITS = 16;
const COUNT_MASK = (1 << COUNT_BITS) - 1;

/** Who is where in every owner's and pool's week, and what crowding them costs. */
export class Agendas {
  readonly busy: Column;
  /** For agenda × slot, the constraint weight of each lesson too many, raised by a search while a clash stays. */
  readonly weights: Int32Array;
  readonly spans: SpanCounts;
  private readonly cells: Column;
  private readonly spansOf: Int32Array;
  private readonly allSpans: number;
  private readonly slotCount: number;
  private readonly dayCount: number;
  private readonly firstPool: number;
  private readonly dayOf: Int32Array;
  private readonly periodOf: Int32Array;
  private readonly capacity: Int32Array;
  private readonly crowdCosts: CostTable;
  readonly onDay: Lists;
  /** Busy periods are kept for professors, and for whoever else a rule watches. */
  private readonly keepsBusy: Uint8Array;

  static cellCount({ agendaCount, instance }: Wiring): number {
    return (
      agendaCount * (instance.slotCount + instance.dayCount) +
      SpanCounts.cellCount(instance, agendaCount)
    );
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
    this.weights = new Int32Array(agendaCount * instance.slotCount);
    this.busy = trail.column(agendaCount * instance.dayCount);
    this.spans = new SpanCounts(instance, agendaCount, trail);
    this.spansOf = instance.spansOf;
    this.allSpans = instance.allSpans;
  }

  /** Adds the lesson to a slot (`change` 1) or takes it out (-1). */
  book(agenda: number, slot: number, lesson: number, change: number): void {
    const cell = agenda * this.slotCount + slot;
    const { allSpans, spans } = this;
    if (allSpans === 1 || (this.spansOf[lesson] === allSpans && spans.lessons.values[cell] === 0))
      this.count(agenda, slot, lesson, change);
    else this.bookAmongSpans(agenda, slot, lesson, change);
  }

  private bookAmongSpans(agenda: number, slot: number, lesson: number, change: number): void {
    const { allSpans, spans, cells } = this;
    const cell = agenda * this.slotCount + slot;
    const own = this.spansOf[lesson];
    if (own === allSpans || spans.book(cell, own, change) !== 0)
      this.count(agenda, slot, lesson, change);
    else cells.set(cell, cells.values[cell] ^ (lesson << COUNT_BITS));
    if (agenda >= this.firstPool || this.keepsBusy[agenda] === 0) return;

    const isPartTermOnly =
      this.lessonsAt(cell) > 0 && this.lessonsAt(cell) === spans.fullest.values[cell];
    const idleSpans = isPartTermOnly ? allSpans & ~spans.taken.values[cell] : 0;
    const day = agenda * this.dayCount + this.dayOf[slot];
    if (spans.setIdle(day, this.periodOf[slot], idleSpans)) this.recounts.touch(this.onDay, day);
  }

  private count(agenda: number, slot: number, lesson: number, change: number): void {
    const cell = agenda * this.slotCount + slot;
    const before = this.cells.values[cell];
    this.cells.set(cell, (before + change) ^ (lesson << COUNT_BITS));
    const others = (before & COUNT_MASK) + (change >> 1);
    if (agenda >= this.firstPool) {
      const excess = others + 1 - this.capacity[agenda];
      if (excess > 0) {
        this.crowdCosts.applyTo(this.sums, agenda, change * excess);
        this.sums[GUIDANCE] += change * this.weights[cell];
      }
    } else if (others > 0) {
      this.crowdCosts.applyTo(this.sums, agenda, change);
      this.sums[GUIDANCE] += change * this.weights[cell];
    } else if (this.keepsBusy[agenda] === 1) {
      const day = agenda * this.dayCount + this.dayOf[slot];
      this.busy.set(day, this.busy.values[day] ^ (1 << this.periodOf[slot]));
      this.recounts.touch(this.onDay, day);
    }
  }

  /** How many lessons are in an agenda × slot at once. */
  lessonsAt(cell: number): number {
    return this.cells.values[cell] & COUNT_MASK;
  }

  /** How many lessons are in an agenda × slot, in whatever weeks. */
  allLessonsAt(cell: number): number {
    const { lessons, fullest } = this.spans;
    return (
      this.lessonsAt(cell) + (this.allSpans === 1 ? 0 : lessons.values[cell] - fullest.values[cell])
    );
  }

  /** Whether a lesson that is not in the slot could join those that are, in other weeks. */
  hasRoomFor(lesson: number, owner: number, slot: number): boolean {
    const cell = owner * this.slotCount + slot;
    if (this.cells.values[cell] === 0) return true;
    const { fullest, taken } = this.spans;
    return (
      this.spansOf[lesson] !== this.allSpans &&
      this.lessonsAt(cell) === fullest.values[cell] &&
      (taken.values[cell] & this.spansOf[lesson]) === 0
    );
  }

  excessAt(cell: number): number {
    return Math.max(0, this.lessonsAt(cell) - this.capacity[(cell / this.slotCount) | 0]);
  }

  keepsBusyOf(agenda: number): boolean {
    return this.keepsBusy[agenda] === 1;
  }

  /** Keeps every owner's busy periods from here on. The engine must be committed. */
  keepAllBusy(): void {
    this.keepsBusy.forEach((keeps, owner) => {
      for (let slot = 0; slot < this.slotCount && keeps === 0; slot++)
        if (!this.isFree(owner, slot))
          this.busy.values[owner * this.dayCount + this.dayOf[slot]] |= 1 << this.periodOf[slot];
    });
    this.keepsBusy.fill(1);
  }

  /** The engine must be committed afterwards. */
  setWeight(cell: number, weight: number): void {
    this.sums[GUIDANCE] += this.excessAt(cell) * (weight - this.weights[cell]);
    this.weights[cell] = weight;
  }

  isFree(owner: number, slot: number): boolean {
    return this.cells.values[owner * this.slotCount + slot] === 0;
  }

  /** The owner's lesson in a slot; NONE when there is none, or more than one. */
  occupant(owner: number, slot: number): number {
    const cell = owner * this.slotCount + slot;
    return this.allLessonsAt(cell) === 1 ? this.cells.values[cell] >>> COUNT_BITS : NONE;
  }
}
