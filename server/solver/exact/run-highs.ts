import type { Highs, ModelData } from 'highs';
import type { Program } from './program';

export interface RunOptions {
  seconds: number;
  /** Solutions that cost more are of no interest. */
  ceiling: number;
  /** A solution this close to the bound is the best. */
  gap: number;
  onBound(bound: number): void;
  onSolution(values: Float64Array): void;
  shouldStop(): boolean;
}

export interface Outcome {
  /** Whether it went through all solutions under the ceiling. */
  isComplete: boolean;
  /** No solution under the ceiling costs less; Infinity if there is none. */
  bound: number;
  values?: Float64Array;
}

function dataOf(highs: Highs, program: Program): ModelData {
  const { integer, continuous } = highs.constants.variableType;
  const size = { numCols: program.costs.length, numRows: program.rowLower.length };
  return {
    ...size,
    colCost: program.costs,
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    integrality: program.isWhole.map((isWhole) => (isWhole ? integer : continuous)),
    matrix: {
      ...size,
      format: 'csr',
      starts: program.rowStarts,
      indices: program.columns,
      values: program.coefficients,
    },
  };
}

/** The least cost with fractions allowed, and what taking each column would add to it at least. */
export function solveLinear(
  highs: Highs,
  program: Program,
  seconds: number,
): { bound: number; reducedCosts: Float64Array } | undefined {
  return highs.withModel({ ...dataOf(highs, program), integrality: undefined }, (model) => {
    model.options.set({ output_flag: false, time_limit: seconds });
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal) return undefined;
    return { bound: model.getObjectiveValue(), reducedCosts: model.getSolution().colDual };
  });
}

export function runHighs(highs: Highs, program: Program, options: RunOptions): Outcome {
  const { seconds, ceiling, gap } = options;
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(dataOf(highs, program), (model): Outcome => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: gap,
      // Trying branches out first takes more time than the nodes that it saves.
      mip_pscost_minreliable: 0,
      ...(seconds < Infinity && { time_limit: Math.max(0, seconds) }),
      ...(ceiling < Infinity && { objective_bound: ceiling }),
    });
    let bound = 0;
    const { modelStatus: status } = model.run({
      [callbackType.mipInterrupt]: (event) => {
        const reached = event.data.mip_dual_bound ?? 0;
        if (reached > bound && reached < Infinity) options.onBound((bound = reached));
        if (options.shouldStop()) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) options.onSolution(data.mip_solution);
      },
    });
    // No column is negative and every saving is bounded, so it is never unbounded.
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible)
      return { isComplete: true, bound: Infinity };
    const isComplete = status === modelStatus.optimal;
    // HiGHS keeps a solution over the ceiling if it meets one, and then calls that optimal.
    const isFound =
      model.info.get('primal_solution_status') === solutionStatus.feasible &&
      model.getObjectiveValue() <= ceiling;
    if (!isFound) return { isComplete, bound: isComplete ? Infinity : bound };
    return {
      isComplete,
      bound: isComplete ? model.getObjectiveValue() - gap : bound,
      values: model.getSolution().colValue,
    };
  });
}
