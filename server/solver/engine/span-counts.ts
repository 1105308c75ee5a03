import type { Instance } from '../model/instance';
import type { Column, Trail } from './trail';

/** For each agenda × slot, its part-term lessons in each span. Whole-term lessons are not kept here. */
export class SpanCounts {
  /** For agenda × day × span, a bit for each period that is busy in other spans only. */
  readonly idle: Column;
  /** For each cell: its part-term lessons, the most that any one span has, and a bit for each span with any. */
  readonly lessons: Column;
  readonly fullest: Column;
  readonly taken: Column;
  private readonly counts: Column;
  private readonly spanCount: number;

  static cellCount({ spanCount, slotCount, dayCount }: Instance, agendaCount: number): number {
    return spanCount === 1 ? 0 : agendaCount * (slotCount * (spanCount + 3) + dayCount * spanCount);
  }

  constructor({ spanCount, slotCount, dayCount }: Instance, agendaCount: number, trail: Trail) {
    const agendas = spanCount === 1 ? 0 : agendaCount;
    this.spanCount = spanCount;
    this.idle = trail.column(agendas * dayCount * spanCount);
    this.lessons = trail.column(agendas * slotCount);
    this.fullest = trail.column(agendas * slotCount);
    this.taken = trail.column(agendas * slotCount);
    this.counts = trail.column(agendas * slotCount * spanCount);
  }

  /** Adds a lesson of these spans or takes it out. Returns by how much the fullest span changes. */
  book(cell: number, spans: number, change: number): number {
    let [fullest, taken] = [0, 0];
    for (let span = 0; span < this.spanCount; span++) {
      const entry = cell * this.spanCount + span;
      if ((spans & (1 << span)) !== 0) this.counts.add(entry, change);
      fullest = Math.max(fullest, this.counts.values[entry]);
      if (this.counts.values[entry] > 0) taken |= 1 << span;
    }
    const growth = fullest - this.fullest.values[cell];
    this.lessons.add(cell, change);
    this.fullest.set(cell, fullest);
    this.taken.set(cell, taken);
    return growth;
  }

  /** Notes in which spans a period of an agenda × day is idle. Says whether that has changed. */
  setIdle(day: number, period: number, idleSpans: number): boolean {
    let hasChanged = false;
    for (let span = 0; span < this.spanCount; span++) {
      const mask = this.idle.values[day * this.spanCount + span];
      if (((mask >>> period) & 1) === ((idleSpans >>> span) & 1)) continue;
      this.idle.set(day * this.spanCount + span, mask ^ (1 << period));
      hasChanged = true;
    }
    return hasChanged;
  }
}
