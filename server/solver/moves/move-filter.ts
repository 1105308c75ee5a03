import { Lists } from '../engine/lists';
import { runOfBits } from '../model/bits';
import { NONE } from '../model/instance';
import type { DayCosts } from './day-costs';
import type { MoveContext } from './move-context';

/**
 * Refuses a hopeless change of times before the engine makes it, by a lower bound on what it would add.
 * That pays where each lesson is in the week of many student sets, as in a whole faculty.
 */
export class MoveFilter {
  /** For each lesson, the standing owners whose busy periods are kept. */
  private readonly owners: Lists;
  /** 1 for a lesson with a cost that the bound does not cover: a chosen professor, a pool or the laboratory. */
  private readonly isExempt: Uint8Array;
  private readonly busy: Int32Array;
  /** The days that a trial has changed, each followed by its mask from before. */
  private readonly log: Int32Array;
  private logged = 0;

  constructor(
    private readonly context: MoveContext,
    private readonly dayCosts: DayCosts,
  ) {
    const { engine, instance } = context;
    const { standingAgendas, watchesLab } = engine.wiring;
    this.owners = new Lists(
      standingAgendas.map((agendas) =>
        agendas.filter((agenda) => engine.agendas.keepsBusyOf(agenda)),
      ),
    );
    this.isExempt = Uint8Array.from(standingAgendas, (agendas, lesson) =>
      Number(
        watchesLab ||
          instance.lessons[lesson].needsProfessor ||
          agendas.some((agenda) => agenda >= instance.owners.length),
      ),
    );
    this.busy = engine.state.busy;
    this.log = new Int32Array(4 * this.owners.items.length);
  }

  /** Whether shifting the first `length` lessons is sure to pass the limit. The engine must be committed. */
  refuses(lessons: Int32Array, shifts: Int32Array, length: number): boolean {
    const { engine, prices, limit } = this.context;
    const { start } = engine.state;
    let added = 0;
    for (let link = 0; link < length; link++) added += this.leave(lessons[link]);
    for (let link = 0; link < length && added > -Infinity; link++)
      added += this.arrive(lessons[link], start[lessons[link]] + shifts[link]);
    const { busy, log } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) busy[log[entry]] = log[entry + 1];
    this.logged = 0;
    return engine.priced(prices) + added > limit;
  }

  /** As if the lesson's room and relations then cost nothing. -Infinity where that is no bound. */
  private leave(lesson: number): number {
    const { engine, instance, prices } = this.context;
    const { wiring, agendas, state } = engine;
    const start = state.start[lesson];
    const room = state.room[lesson];
    if (this.isExempt[lesson] === 1) return -Infinity;
    const { first, items } = this.context.standingOwners;
    for (let slot = start; slot < start + instance.duration[lesson]; slot++) {
      for (let position = first[lesson]; position < first[lesson + 1]; position++)
        if (agendas.lessonsAt(items[position] * instance.slotCount + slot) > 1) return -Infinity;
      const cell = (instance.firstRoomOwner + room) * instance.slotCount + slot;
      if (
        room !== NONE &&
        (agendas.lessonsAt(cell) > 1 || wiring.slotCosts.priced(cell, prices) > 0)
      )
        return -Infinity;
    }
    return (
      this.toggle(lesson, start, false) -
      wiring.startCosts.priced(lesson * instance.slotCount + start, prices) -
      wiring.roomCosts.priced(wiring.roomEntry(lesson, room), prices) -
      engine.priceOfRelations(lesson, prices)
    );
  }

  private arrive(lesson: number, start: number): number {
    const { engine, instance, prices } = this.context;
    return (
      this.toggle(lesson, start, true) +
      engine.wiring.startCosts.priced(lesson * instance.slotCount + start, prices)
    );
  }

  /** Marks the lesson's periods as busy or free in each owner's day, and returns what that adds. */
  private toggle(lesson: number, start: number, isBusy: boolean): number {
    const { instance, engine, prices } = this.context;
    const { busy, log } = this;
    const { first, items } = this.owners;
    const { costs, tableOf } = this.dayCosts;
    const { dayCount } = instance;
    const mask = runOfBits(instance.periodOf[start], instance.duration[lesson]);
    const weekday = instance.dayOf[start];
    let { logged } = this;
    let added = 0;
    for (let position = first[lesson], end = first[lesson + 1]; position < end; position++) {
      const day = items[position] * dayCount + weekday;
      const before = busy[day];
      const after = isBusy ? before | mask : before & ~mask;
      if (isBusy && (before & mask) !== 0)
        added += engine.wiring.crowdCosts.priced(items[position], prices);
      added += costs[tableOf[day] + after] - costs[tableOf[day] + before];
      log[logged++] = day;
      log[logged++] = before;
      busy[day] = after;
    }
    this.logged = logged;
    return added;
  }
}
