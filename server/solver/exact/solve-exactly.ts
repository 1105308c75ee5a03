import type { Highs } from 'highs';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { pinsOf, toTimetable } from '../model/assignment';
import type { Model } from '../scoring/compile';
import { type Choices, choicesOf } from './choices';
import { Formulation } from './formulation';
import { BOUND_TOLERANCE, costStepOf, roundUp } from './lattice';
import { Prices } from './prices';
import { runHighs } from './run-highs';

export interface ExactOptions {
  /** Its pins hold; the rest of it is not read. */
  from?: Timetable;
  /** HiGHS's own time limit, which it may overrun a little. */
  seconds?: number;
  /** Looks only for timetables that cost less than this. */
  cutOff?: number;
  /** Leaves out all but the essential rules, so that any timetable is optimal. */
  feasibilityOnly?: boolean;
  /** Hears the ids of the rules left out, before the solving starts. */
  onBuilt?: (leftOut: string[]) => void;
  onBound?: (bound: number) => void;
  onTimetable?: (timetable: Timetable) => void;
  /** Asked now and then. */
  shouldStop?: () => boolean;
}

export interface ExactResult {
  /**
   * `infeasible`: no feasible timetable keeps the pins and is under the cut-off.
   * `optimal`: the timetable is the best for the rules that were not left out.
   */
  status: 'infeasible' | 'optimal' | 'stopped';
  /** No feasible timetable that keeps the pins costs less. Infinity if there is none at all. */
  bound: number;
  /** It may break the rules that were left out, so score it before trusting it. */
  timetable?: Timetable;
  /** The ids of the rules that were left out, wholly or in part. */
  leftOut: string[];
}

/** Solves a term with HiGHS. It holds the thread until it is done. */
export function solveExactly(highs: Highs, model: Model, options: ExactOptions = {}): ExactResult {
  const prices = new Prices(model, options.feasibilityOnly ?? false);
  return solveWithin(
    highs,
    model,
    prices,
    choicesOf(prices, options.from ?? EMPTY_TIMETABLE),
    options,
  );
}

/** As `solveExactly`, at prices and among choices that may have been narrowed or relaxed. */
export function solveWithin(
  highs: Highs,
  model: Model,
  prices: Prices,
  choices: Choices,
  options: ExactOptions,
): ExactResult {
  const { from = EMPTY_TIMETABLE, seconds = Infinity, cutOff = Infinity } = options;
  const { instance } = model;
  const formulation = new Formulation(prices, choices);
  const leftOut = [...formulation.leftOut];
  options.onBuilt?.(leftOut);
  const step = costStepOf(model);
  // Anything cheaper is cheaper by a whole step; the rest of it is left for rounding errors.
  const gap = Math.max(0, step - 4 * BOUND_TOLERANCE);
  const settle = (bound: number): number => Math.min(cutOff, roundUp(bound, step));
  const timetableOf = (values: Float64Array): Timetable =>
    toTimetable(instance, formulation.read(values), pinsOf(instance, from));
  const { isComplete, bound, values } = runHighs(highs, formulation.program, {
    seconds,
    ceiling: roundUp(cutOff, step) - Math.max(gap, BOUND_TOLERANCE),
    gap,
    onBound: (reached) => options.onBound?.(settle(reached)),
    onSolution: (found) => options.onTimetable?.(timetableOf(found)),
    shouldStop: () => options.shouldStop?.() ?? false,
  });
  const ending = values ? 'optimal' : 'infeasible';
  return {
    status: isComplete ? ending : 'stopped',
    bound: settle(bound),
    timetable: values && timetableOf(values),
    leftOut,
  };
}
