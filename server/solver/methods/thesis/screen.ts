import { COST_TOLERANCE } from '@/domain/score';
import { PENALTY } from '@/server/solver/engine/sums';
import { NONE } from '@/server/solver/model/instance';
import type { Walk } from './walk';

/** Numbers worked out on demand, and kept until the timetable changes. */
class Memo {
  private readonly values: Float64Array;
  private readonly versions: Float64Array;

  constructor(
    size: number,
    private readonly walk: Walk,
    private readonly compute: (index: number) => number,
  ) {
    this.values = new Float64Array(size);
    this.versions = new Float64Array(size).fill(-1);
  }

  at(index: number): number {
    if (this.versions[index] !== this.walk.version) {
      this.values[index] = this.compute(index);
      this.versions[index] = this.walk.version;
    }
    return this.values[index];
  }
}

/**
 * Rules a neighbour out without trying it, when what it must add is at least all that it could
 * save. That is exact, so a descent goes just where it would have gone, only sooner.
 */
export class Screen {
  /** The bounds fail where one more lesson can make a week better, as with rules on gaps, or
   * where lessons share a slot or move together. */
  private readonly isSound: boolean;
  private readonly lessonSavings: Memo;
  private readonly seatSavings: Memo;
  private readonly loadSavings: Memo;
  /** Seat × professor: the rules on levels that the pairing is sure to break. */
  private readonly vetoes: Float64Array[];
  private readonly professorCount: number;

  constructor(private readonly walk: Walk) {
    const { engine, model, context } = walk;
    const { instance } = model;
    const { seats } = context.freedom;
    const checks = model.rules.flatMap((rule) =>
      rule.checks.flatMap((check) => (check.family === 'agenda' ? { rule, check } : [])),
    );
    this.isSound =
      instance.spanCount === 1 &&
      instance.companions.size === 0 &&
      engine.wiring.recounts.every(
        ({ check }) =>
          check.reads === 'load' ||
          !(check.mendedByMore ?? (Array.isArray(check.reads) && check.reads.includes('lab'))),
      );
    this.professorCount = instance.problem.professors.length;
    this.vetoes = [0, 1, 2].map(() => new Float64Array(seats.length * this.professorCount));
    for (const { rule, check } of checks.filter((entry) => entry.check.rulesOut !== undefined)) {
      seats.forEach(([lesson], seat) => {
        if (check.rulesOut?.(lesson))
          this.vetoes[rule.tier][seat * this.professorCount + check.owner] += rule.units;
      });
    }
    this.lessonSavings = new Memo(instance.lessons.length, walk, (lesson) =>
      this.savingsOf(() => engine.setStart(lesson, NONE)),
    );
    this.seatSavings = new Memo(seats.length, walk, (seat) =>
      this.savingsOf(() => seats[seat].forEach((lesson) => engine.setProfessor(lesson, NONE))),
    );
    this.loadSavings = new Memo(this.professorCount, walk, (professor) =>
      this.savingsOf(() => engine.previewLoadChange(professor)),
    );
  }

  /** For a lesson that moves alone. */
  isMoveHopeless(lesson: number, start: number): boolean {
    if (!this.isSound) return false;
    const savings = this.lessonSavings.at(lesson) - COST_TOLERANCE;
    return savings <= 0 || this.addedAt(lesson, start, NONE) >= savings;
  }

  /** For two lessons that move at once, each to its own start. */
  isExchangeHopeless(lesson: number, start: number, other: number, otherStart: number): boolean {
    if (!this.isSound) return false;
    const savings = this.lessonSavings.at(lesson) + this.lessonSavings.at(other) - COST_TOLERANCE;
    return (
      savings <= 0 ||
      this.addedAt(lesson, start, other) + this.addedAt(other, otherStart, lesson) >= savings
    );
  }

  /** For a seat that goes to `taker`; in an exchange, `returned` goes the other way. */
  isHandoverHopeless(seat: number, taker: number, returned: number): boolean {
    if (!this.isSound) return false;
    const given = this.addedBy(seat, taker, returned) - this.seatSavings.at(seat);
    const rest =
      returned === NONE
        ? -this.loadSavings.at(taker)
        : this.addedBy(returned, this.walk.context.holderOf(seat), seat) -
          this.seatSavings.at(returned);
    return given + rest >= -COST_TOLERANCE;
  }

  private addedAt(lesson: number, start: number, leaving: number): number {
    const { engine, prices, context } = this.walk;
    const { first, items } = context.standingOwners;
    const { startCosts, crowdCosts } = engine.wiring;
    let added = startCosts.priced(lesson * context.instance.slotCount + start, prices);
    for (let position = first[lesson]; position < first[lesson + 1]; position++) {
      const occupant = engine.agendas.occupant(items[position], start);
      if (occupant !== NONE && occupant !== lesson && occupant !== leaving)
        added += crowdCosts.priced(items[position], prices);
    }
    return added;
  }

  private addedBy(seat: number, taker: number, leaving: number): number {
    const { engine, prices, context } = this.walk;
    const lessons = context.freedom.seats[seat];
    let added = lessons.length * context.instance.levelOf(taker, lessons[0]) * prices[PENALTY];
    for (let tier = 0; tier < PENALTY; tier++)
      added += this.vetoes[tier][seat * this.professorCount + taker] * prices[tier];
    for (let position = 0; position < lessons.length; position++)
      added += this.clashAt(taker, engine.state.start[lessons[position]], leaving);
    return added;
  }

  private clashAt(owner: number, slot: number, leavingSeat: number): number {
    const { engine, prices, context } = this.walk;
    const occupant = engine.agendas.occupant(owner, slot);
    const stays =
      occupant !== NONE &&
      (leavingSeat === NONE || context.freedom.seatOf[occupant] !== leavingSeat);
    return stays ? engine.wiring.crowdCosts.priced(owner, prices) : 0;
  }

  /** All that the checks touched by taking something away count now. */
  private savingsOf(takeAway: () => void): number {
    const { engine, prices } = this.walk;
    const before = engine.priced(prices);
    takeAway();
    const savings = before - engine.priced(prices);
    engine.undo();
    return savings;
  }
}
