import { horarium } from './support/command';
import { against, rounded } from './support/figures';
import { realTerms, THESIS_WEIGHTS } from './support/shared-data';

const SECONDS = 120;

/** The reference optima are quoted to four decimals. */
const QUOTED = 1e-4;

const runs = realTerms().map((term) => {
  const limits = ['--prove', '--time', SECONDS, '--seed', 1];
  return { ...term, ...horarium('solve', term.file, '--weights', THESIS_WEIGHTS, ...limits) };
});
console.table(
  runs.map(({ name, cost, bound, provenOptimal, secondsToBest, seconds, megabytes }) => ({
    term: name,
    cost: rounded(cost, 4),
    bound: bound === null ? 'none' : rounded(bound, 4),
    'found, s': rounded(secondsToBest, 1),
    'proven, s': provenOptimal ? rounded(seconds, 1) : 'no',
    MB: Math.round(megabytes),
  })),
);
const proven = runs.filter(({ provenOptimal }) => provenOptimal);
against(`terms proven optimal in ${SECONDS} s`, proven.length, { atLeast: 4 });
const untrue = runs.filter(({ bound, optimum }) => (bound ?? 0) > optimum + QUOTED);
against('bounds over the known optimum', untrue.length, { atMost: 0 });
