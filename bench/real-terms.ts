import { horarium, type Measured } from './support/command';
import { against, mean, percentile, rounded } from './support/figures';
import { runParts } from './support/parts';
import { isAtMost, type RealTerm, realTerms, THESIS_WEIGHTS } from './support/shared-data';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const solve = ({ file }: RealTerm, seed: number, ...limits: (string | number)[]): Measured =>
  horarium('solve', file, '--weights', THESIS_WEIGHTS, '--seed', seed, ...limits);

function inOneSecond(): void {
  const terms = realTerms().map((term) => {
    const runs = SEEDS.map((seed) => solve(term, seed, '--time', 1));
    return { ...term, runs, wins: runs.filter((run) => isAtMost(run, term.thesisBest)).length };
  });
  console.table(
    terms.map(({ name, runs, thesisBest }) => ({
      term: name,
      mean: rounded(mean(runs.map(({ cost }) => cost))),
      worst: rounded(Math.max(...runs.map(({ cost }) => cost))),
      "thesis's best": thesisBest,
    })),
  );
  const wins = terms.reduce((sum, term) => sum + term.wins, 0);
  against("runs at or below the thesis's best", wins, { atLeast: terms.length * SEEDS.length });
}

function toOptimum(): void {
  const terms = realTerms().map((term) => ({
    ...term,
    seconds: SEEDS.map((seed) => {
      const run = solve(term, seed, '--time', 10, '--target', term.optimum);
      return isAtMost(run, term.optimum) ? run.secondsToBest : Infinity;
    }),
  }));
  console.table(
    terms.map(({ name, optimum, seconds }) => ({
      term: name,
      optimum: rounded(optimum),
      'median s': rounded(percentile(seconds, 50)),
      'slowest s': rounded(Math.max(...seconds)),
    })),
  );
  const seconds = terms.flatMap((term) => term.seconds);
  against('runs at the optimum in 10 s', seconds.filter(Number.isFinite).length, { atLeast: 57 });
  against('median seconds to the optimum', percentile(seconds, 50), { atMost: 1 });
}

function pace(): void {
  const runs = realTerms().map((term) => solve(term, 1, '--time', 3));
  const paces = runs.map(({ moves, seconds, threads }) => moves / seconds / threads / 1e6);
  against('million moves a second, a thread', mean(paces), { atLeast: 1 });
  against('peak memory, MB', Math.max(...runs.map(({ megabytes }) => megabytes)), { atMost: 300 });
}

await runParts({ second: inOneSecond, optimum: toOptimum, pace });
