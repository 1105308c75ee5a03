import type { Highs } from 'highs';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import type { Model } from '../scoring/compile';
import { type Choices, choicesOf } from './choices';
import { BOUND_TOLERANCE, costStepOf, roundUp } from './lattice';
import { isOnLoad, Prices } from './prices';
import { MOST_USEFUL_SIZE, sizeOf } from './size';
import { type ExactOptions, type ExactResult, solveWithin } from './solve-exactly';
import { StaffingBound } from './staffing-bound';
import { describeUnwanted } from './unavoidable';
import { leaveRoomsOut } from './without-rooms';

/** The staffing bound gets no longer than this before a finer model has its turn. */
const STAFFING_SECONDS = 5;

export type Attempt = Omit<ExactOptions, 'from' | 'seconds' | 'onBuilt' | 'onBound'> & {
  /** Hears each rise of the bound, with the ids of the rules that it takes no account of. */
  onBound: (bound: number, leftOut: string[]) => void;
};

/**
 * Bounds a term's cost by ever finer models, as far as its size allows: who teaches what; then when;
 * then where. What the first shows narrows the others.
 */
export class Relaxations {
  readonly unavoidable: Sentence[];
  private readonly staffing: StaffingBound;
  private readonly step: number;
  private bound = 0;

  /** The pins of `from` hold. */
  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly from: Timetable,
  ) {
    const prices = new Prices(model, false);
    const choices = choicesOf(prices, from);
    this.unavoidable = describeUnwanted(prices, choices);
    this.staffing = new StaffingBound(highs, prices, choices);
    this.step = costStepOf(model);
  }

  /** Tries to show that nothing costs less than the cut-off. Its status is `stopped` if it could not tell. */
  tighten(attempt: Attempt): Pick<ExactResult, 'status' | 'timetable'> {
    const { cutOff = Infinity, shouldStop = (): boolean => false } = attempt;
    const isProven = (): boolean => this.bound >= cutOff - BOUND_TOLERANCE;
    const ending = (): Pick<ExactResult, 'status'> => ({
      status: isProven() ? 'infeasible' : 'stopped',
    });

    this.boundStaffing(attempt, STAFFING_SECONDS);
    if (this.model.instance.problem.rooms.length > 0 && !isProven() && !shouldStop()) {
      const { prices, choices } = this.narrowed(attempt);
      if (sizeOf(prices, { ...choices, rooms: choices.rooms.map(() => []) }) <= MOST_USEFUL_SIZE) {
        const relaxed = leaveRoomsOut(prices, choices);
        this.solve(
          { ...attempt, onTimetable: undefined },
          prices,
          relaxed.choices,
          relaxed.leftOut,
        );
      }
    }
    if (isProven() || shouldStop()) return ending();
    const { prices, choices } = this.narrowed(attempt);
    if (sizeOf(prices, choices) <= MOST_USEFUL_SIZE)
      return this.solve(attempt, prices, choices, []);
    this.boundStaffing(attempt, Infinity);
    return ending();
  }

  private boundStaffing(attempt: Attempt, seconds: number): void {
    const { staffing, model } = this;
    const leftOut = model.rules
      .filter(({ checks }) => !checks.every(isOnLoad))
      .map(({ rule }) => rule.id);
    const onBound = (bound: number): void =>
      this.raise(attempt, roundUp(bound, this.step), leftOut);
    onBound(staffing.bound);
    const shouldStop = (): boolean =>
      this.bound >= (attempt.cutOff ?? Infinity) - BOUND_TOLERANCE ||
      attempt.shouldStop?.() === true;
    staffing.solve({ seconds, onBound, shouldStop });
  }

  /** Whatever would take all the room between the staffing bound and the cut-off is ruled out. */
  private narrowed({ cutOff = Infinity, feasibilityOnly = false }: Attempt): {
    prices: Prices;
    choices: Choices;
  } {
    const ceiling = roundUp(cutOff, this.step) - this.step;
    const prices = new Prices(
      this.model,
      feasibilityOnly,
      ceiling - this.staffing.bound + 2 * BOUND_TOLERANCE,
    );
    return { prices, choices: this.staffing.narrowed(choicesOf(prices, this.from), ceiling) };
  }

  private solve(
    attempt: Attempt,
    prices: Prices,
    choices: Choices,
    dropped: string[],
  ): ExactResult {
    let leftOut = dropped;
    const onBound = (bound: number): void => this.raise(attempt, bound, leftOut);
    const result = solveWithin(this.highs, this.model, prices, choices, {
      ...attempt,
      from: this.from,
      onBuilt: (ids) => (leftOut = [...dropped, ...ids]),
      onBound,
    });
    onBound(result.bound);
    return result;
  }

  /** At a tie the finer model is quoted, since it leaves less out. */
  private raise({ onBound }: Attempt, bound: number, leftOut: string[]): void {
    if (bound < this.bound - BOUND_TOLERANCE) return;
    this.bound = Math.max(this.bound, bound);
    onBound(this.bound, leftOut);
  }
}
