import type { Engine } from '../engine/engine';
import { runOfBits } from '../model/bits';
import type { Instance } from '../model/instance';

/** Tells by bit masks, without moving anything, whether an owner could take a lesson at a start. */
export class FreePeriods {
  /** For each lesson, a bit for each of its periods, from the day's first. */
  private readonly lengths: Int32Array;
  /** For owner × day, the periods that an essential rule closes. */
  private readonly closed: Int32Array;
  private readonly instance: Instance;

  constructor(private readonly engine: Engine) {
    const { instance, wiring, agendas } = engine;
    this.instance = instance;
    this.lengths = instance.duration.map((duration) => runOfBits(0, duration));
    this.closed = new Int32Array(instance.owners.length * instance.dayCount);
    for (let cell = 0; cell < instance.owners.length * instance.slotCount; cell++)
      if (wiring.slotCosts.essentialAt(cell) > 0)
        this.closed[Math.floor(cell / instance.periodCount)] |= 1 << (cell % instance.periodCount);
    agendas.keepAllBusy();
  }

  maskOf(lesson: number, start: number): number {
    return this.lengths[lesson] << this.instance.periodOf[start];
  }

  /** The lesson must be out of the owner's week. */
  isFree(owner: number, lesson: number, start: number): boolean {
    const { instance, engine } = this;
    const day = owner * instance.dayCount + instance.dayOf[start];
    const mask = this.maskOf(lesson, start);
    if ((this.closed[day] & mask) !== 0) return false;
    if ((engine.state.busy[day] & mask) === 0) return true;
    if (instance.spansOf[lesson] === instance.allSpans) return false;
    for (let slot = start; slot < start + instance.duration[lesson]; slot++)
      if (!engine.agendas.hasRoomFor(lesson, owner, slot)) return false;
    return true;
  }
}
