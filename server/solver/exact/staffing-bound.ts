import type { Highs } from 'highs';
import { groupBy } from '@/domain/names';
import { emptyAssignment } from '../model/assignment';
import { freshState } from '../model/fresh-state';
import type { Choices } from './choices';
import { BOUND_TOLERANCE } from './lattice';
import { addLoads } from './loads';
import { isOnLoad, type Prices } from './prices';
import { Program } from './program';
import { runHighs, type RunOptions, solveLinear } from './run-highs';
import { addStaffing } from './staffing';
import { cheapestSeats } from './unavoidable';

/** With more pairs of a seat and a professor than this, HiGHS takes too much memory. */
const MOST_PAIRS = 100_000;
const LINEAR_SECONDS = 20;

/** The term without times and rooms: an assignment problem, with the rules on loads and levels. */
export class StaffingBound {
  /** No feasible timetable's preferences and loads cost less. */
  bound: number;
  isSolved = false;
  private readonly program = new Program();
  private readonly columns: Map<number, number>[] = [];
  private linear?: ReturnType<typeof solveLinear>;

  constructor(
    private readonly highs: Highs,
    prices: Prices,
    choices: Choices,
  ) {
    const { instance } = prices;
    this.bound = cheapestSeats(prices, choices).reduce((sum, { cost }) => sum + cost, 0);
    this.isSolved =
      choices.professors.reduce((pairs, { length }) => pairs + length, 0) > MOST_PAIRS;
    if (this.isSolved) return;
    const staffing = addStaffing(this.program, prices, choices);
    this.columns = instance.seats.map(([lesson]) => staffing.professors[lesson]);
    const trial = freshState(instance, emptyAssignment(instance));
    const onLoads = prices.agendas.filter(({ check }) => isOnLoad(check));
    for (const [professor, checks] of groupBy(onLoads, ({ check }) => check.owner))
      addLoads(staffing, professor, checks, trial);
  }

  /** Raises the bound, first with fractions allowed and then in whole numbers. */
  solve(options: Pick<RunOptions, 'seconds' | 'onBound' | 'shouldStop'>): void {
    const raise = (bound: number): void =>
      options.onBound((this.bound = Math.max(this.bound, bound)));
    if (this.isSolved) return;
    this.linear ??= solveLinear(this.highs, this.program, LINEAR_SECONDS);
    raise(this.linear?.bound ?? 0);
    const { bound, isComplete } = runHighs(this.highs, this.program, {
      ...options,
      ceiling: Infinity,
      gap: 0,
      onBound: raise,
      onSolution: () => undefined,
    });
    raise(bound);
    this.isSolved = isComplete;
  }

  /** Reduced-cost fixing: the choices without the professors whose seat alone would bring the cost to `cutOff`. */
  narrowed(choices: Choices, cutOff: number): Choices {
    const { linear, columns } = this;
    if (!linear) return choices;
    const mayPay = (column: number | undefined): boolean =>
      column !== undefined && linear.bound + linear.reducedCosts[column] < cutOff + BOUND_TOLERANCE;
    return {
      ...choices,
      professors: choices.professors.map((professors, seat) =>
        professors.filter((professor) => mayPay(columns[seat].get(professor))),
      ),
    };
  }
}
