import type { RunPoint } from './run';

export const EXPERIMENT_LIMITS = { strategies: 20, terms: 20, seeds: 30, runs: 600 } as const;

/** What one strategy did on one term, over the seeds that have ended. Means, but for `best` and `spread`. */
export interface Tally {
  runs: number;
  cost: number;
  essential: number;
  seconds: number;
  restarts: number;
  lastImprovement: number;
  best: number;
  /** The costs' sample standard deviation. */
  spread: number;
}

export const TALLY_COLUMNS = [
  'cost',
  'essential',
  'seconds',
  'restarts',
  'lastImprovement',
  'best',
  'spread',
] as const;

type Result = Omit<Tally, 'runs' | 'best' | 'spread'>;

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function tally(results: Result[]): Tally | null {
  if (results.length === 0) return null;
  const meanOf = (field: keyof Result): number => mean(results.map((result) => result[field]));
  const cost = meanOf('cost');
  const squares = results.reduce((sum, result) => sum + (result.cost - cost) ** 2, 0);
  return {
    runs: results.length,
    cost,
    essential: meanOf('essential'),
    seconds: meanOf('seconds'),
    restarts: meanOf('restarts'),
    lastImprovement: meanOf('lastImprovement'),
    best: Math.min(...results.map((result) => result.cost)),
    spread: Math.sqrt(squares / Math.max(1, results.length - 1)),
  };
}

/** Over all terms, each column is the mean of the terms' own, as in the thesis's tables. */
export function tallyOverTerms(tallies: Tally[]): Tally | null {
  const overall = tally(tallies);
  return (
    overall && {
      ...overall,
      runs: tallies.reduce((sum, { runs }) => sum + runs, 0),
      best: mean(tallies.map(({ best }) => best)),
      spread: mean(tallies.map(({ spread }) => spread)),
    }
  );
}

/** The runs' mean best cost at each moment; null until they all have one. */
export function convergence(runs: RunPoint[][], moments: number[]): (number | null)[] {
  return moments.map((moment) => {
    const costs = runs.flatMap(
      (points) => points.findLast(({ seconds }) => seconds <= moment)?.cost ?? [],
    );
    return costs.length === runs.length && costs.length > 0 ? mean(costs) : null;
  });
}
