import { readFileSync } from 'node:fs';
import type { Strategy } from '@/domain/strategy';
import { readStrategies } from '@/server/formats/read-strategies';
import type { Progress } from '@/server/pool/solve';
import { SolverPool } from '@/server/pool/solver-pool';
import { STRATEGY_PRESETS } from '@/server/presets/strategies';
import { against, mean, rounded } from './support/figures';
import { readRealTerm, realTerms, sharedData } from './support/shared-data';

const SEEDS = [1, 2, 3, 4, 5];

/** The mean cost and the mean minutes of each row of the thesis's Table 4.29. */
const TABLE_4_29: Record<string, [number, number]> = {
  'reactive-vns-b': [57.96, 10.59],
  'greedy-vns-b': [52.03, 7.33],
  annealing: [53.38, 41.51],
  'grasp-04-vns-a': [48.85, 24.14],
  'grasp-07-vns-a': [44.99, 19.93],
  'grasp-vnd-vns-b': [39.4, 5.47],
};

const terms = realTerms().map(({ name }) => ({ name, problem: readRealTerm(name).problem }));

/** Each run has one thread, as in the thesis; `atOnce` of them go side by side. */
async function measure(strategy: Strategy, atOnce: number): Promise<Record<string, number>> {
  const waiting = terms.flatMap((term) => SEEDS.map((seed) => ({ ...term, seed })));
  const runs: (Progress & { name: string })[] = [];
  await Promise.all(
    Array.from({ length: atOnce }, async () => {
      const pool = new SolverPool(1);
      for (let next = waiting.shift(); next; next = waiting.shift())
        runs.push({ name: next.name, ...(await pool.solve({ ...next, strategy })) });
      await pool.close();
    }),
  );
  const meanOf = (valueOf: (run: Progress) => number, among = runs): number =>
    rounded(mean(among.map(valueOf)));
  return {
    ...Object.fromEntries(
      terms.map(({ name }) => [
        name,
        meanOf(
          ({ score }) => score.cost,
          runs.filter((run) => run.name === name),
        ),
      ]),
    ),
    cost: meanOf(({ score }) => score.cost),
    essential: meanOf(({ score }) => score.essential),
    seconds: meanOf(({ seconds }) => seconds),
    restarts: meanOf(({ statistics }) => statistics.restarts),
    iteration: meanOf(({ statistics }) => statistics.lastImprovement),
  };
}

const file = sharedData('dcc/default.m-fet.strategies.json');
const mfet = await measure(readStrategies({ name: file, bytes: readFileSync(file) })[0], 1);
console.table({ "m-FET's default": mfet });
against("seconds a term for m-FET's default", mfet.seconds, { atMost: 1.6 });

const wanted = process.argv.slice(2);
for (const [name, [cost, minutes]] of Object.entries(TABLE_4_29).filter(
  ([row]) => wanted.length === 0 || wanted.includes(row),
)) {
  const ours = await measure(STRATEGY_PRESETS[name], 2);
  console.table({
    [name]: {
      ...ours,
      "thesis's cost": cost,
      "thesis's minutes": minutes,
      'off by %': rounded(100 * (ours.cost / cost - 1), 0),
    },
  });
}
