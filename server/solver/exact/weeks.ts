import type { AgendaCheck, State } from '../scoring/checks';
import { type Decisions, sumAt } from './decisions';
import { costOf, type Priced } from './prices';
import { minus, type Sum, sumOf } from './program';

/** A day with more open periods than this has too many patterns to list. */
export const MOST_PATTERN_PERIODS = 8;

/** The day whose busy periods are all that the check reads, if that is so. */
export function dayReadBy({ reads }: AgendaCheck): number | undefined {
  return typeof reads === 'object' && 'day' in reads ? reads.day : undefined;
}

/** One owner's busy slots in one span, and the rules on them. */
export class Week {
  /** For each slot, whether the owner has any lesson in it; empty if they cannot. */
  private readonly busy: Sum[];

  constructor(
    private readonly decisions: Decisions,
    private readonly owner: number,
    private readonly span: number,
  ) {
    const { instance, program, prices } = decisions;
    this.busy = instance.slots.map((_, slot) => {
      const presences = decisions.presences(owner, slot, span);
      if (presences.length < 2 || prices.clashes[owner] === Infinity) return presences.flat();
      const any = sumOf([program.share()]);
      for (const presence of presences) program.atMost(minus(presence, any), 0);
      program.atMost(minus(any, ...presences), 0);
      return any;
    });
  }

  limitDays(days: number, price: number): void {
    const { instance, program, prices, visits } = this.decisions;
    if (days >= instance.dayCount) return;
    const comes = instance.problem.week.days.map(() => program.binary());
    program.atMost(sumOf(comes), days);
    // A row for each lesson keeps it from spreading thinly over a day. Where lessons cannot overlap
    // that is the same count as a row for each slot, but only for long ones is it worth the size.
    const hasLongLessons = [...visits[this.owner].keys()].some(
      (lesson) => instance.duration[lesson] > 1,
    );
    const isEssential = price === Infinity;
    const isByLesson = isEssential || (hasLongLessons && prices.clashes[this.owner] === Infinity);
    const isBySlot = isEssential || !isByLesson;
    comes.forEach((column, day) => {
      if (isBySlot) this.chargeSlotsUnless(column, day, price);
      if (isByLesson) this.chargeLessonsUnless(column, day, price);
    });
  }

  limitSpan(day: number, periods: number, price: number): void {
    const { program } = this.decisions;
    const slots = this.openSlots(day);
    const farApart = slots.flatMap((first) =>
      slots.filter((last) => last - first >= periods).map((last) => [first, last]),
    );
    if (farApart.length === 0) return;
    const broken = sumOf([program.binary()]);
    program.charge(price, broken);
    for (const [first, last] of farApart)
      program.atMost(minus([...this.busy[first], ...this.busy[last]], broken), 1);
  }

  /** Any counts of one day's busy periods, by a column for each way to fill it. Says if it could. */
  priceDay(day: number, checks: Priced<AgendaCheck>[], trial: State): boolean {
    const { instance, program } = this.decisions;
    const slots = this.openSlots(day);
    if (slots.length > MOST_PATTERN_PERIODS) return false;
    let masks = [0];
    for (const slot of slots)
      masks = masks.flatMap((mask) => [mask, mask | (1 << instance.periodOf[slot])]);
    const patterns = masks.flatMap((mask) => {
      trial.busy[this.owner * instance.dayCount + day] = mask;
      const cost = checks.reduce(
        (sum, { check, price }) => sum + costOf(price, check.count(trial)),
        0,
      );
      if (cost === Infinity) return [];
      const column = program.share();
      program.charge(cost, sumOf([column]));
      return { mask, column };
    });
    program.equal(sumOf(patterns.map(({ column }) => column)), 1);
    for (const slot of slots) {
      const using = patterns.filter(({ mask }) => mask & (1 << instance.periodOf[slot]));
      program.equal(minus(this.busy[slot], sumOf(using.map(({ column }) => column))), 0);
    }
    return true;
  }

  private chargeSlotsUnless(comes: number, day: number, price: number): void {
    for (const slot of this.openSlots(day))
      this.decisions.program.chargeExcess(price, minus(this.busy[slot], sumOf([comes])), 0);
  }

  private chargeLessonsUnless(comes: number, day: number, price: number): void {
    const { instance, program, visits } = this.decisions;
    const slots = this.openSlots(day);
    for (const [lesson, starts] of visits[this.owner]) {
      const thatDay = instance.isInSpan(lesson, this.span) ? sumAt(starts, slots) : [];
      if (thatDay.length > 0)
        program.chargeExcess(price * instance.duration[lesson], minus(thatDay, sumOf([comes])), 0);
    }
  }

  private openSlots(day: number): number[] {
    const { periodCount } = this.decisions.instance;
    return Array.from({ length: periodCount }, (_, period) => day * periodCount + period).filter(
      (slot) => this.busy[slot].length > 0,
    );
  }
}
