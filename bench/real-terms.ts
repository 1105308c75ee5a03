import { horarium } from './support/command';
import { against, mean, rounded } from './support/figures';
import { realTerms, THESIS_WEIGHTS } from './support/shared-data';

const SEEDS = [1, 2, 3];

const terms = realTerms().map((term) => ({
  ...term,
  runs: SEEDS.map((seed) =>
    horarium('solve', term.file, '--time', 3, '--weights', THESIS_WEIGHTS, '--seed', seed),
  ),
}));
const pace = ({ moves, seconds, threads }: ReturnType<typeof horarium>): number =>
  moves / seconds / threads / 1e6;

console.table(
  terms.map(({ name, runs, thesisBest, optimum }) => ({
    term: name,
    'mean cost': rounded(mean(runs.map(({ cost }) => cost))),
    "thesis's best": thesisBest,
    optimum: rounded(optimum),
    'M moves/s a thread': rounded(mean(runs.map(pace))),
    'peak MB': rounded(Math.max(...runs.map(({ megabytes }) => megabytes)), 0),
  })),
);

const runs = terms.flatMap((term) => term.runs);
against('feasible runs', runs.filter(({ feasible }) => feasible).length, { atLeast: runs.length });
against('mean cost in 3 s', mean(runs.map(({ cost }) => cost)), { atMost: 32 });
against('million moves a second, a thread', mean(runs.map(pace)), { atLeast: 1 });
against('peak memory, MB', Math.max(...runs.map(({ megabytes }) => megabytes)), { atMost: 300 });
