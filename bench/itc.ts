import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { horarium } from './support/command';
import { against } from './support/figures';
import { validateSolution } from './support/itc-validator';
import { scratchFolder } from './support/scratch';
import { sharedData } from './support/shared-data';

const INSTANCES = 21;
const seconds = Number(process.argv[2] ?? 60);
const out = join(scratchFolder(), 'found.sol');

const results = Array.from({ length: INSTANCES }, (_, index) => {
  const name = `comp${String(index + 1).padStart(2, '0')}`;
  const file = sharedData(`itc2007/${name}.ctt`);
  horarium('solve', file, '--time', seconds, '--seed', 1, '--out', out);
  const result = validateSolution(readFileSync(file, 'utf8'), readFileSync(out, 'utf8'));
  console.log(`${name}: cost ${result.cost}, ${result.violations} hard violations`);
  return result;
});

const feasible = results.filter(({ violations }) => violations === 0);
against(`feasible in ${seconds} s`, feasible.length, { atLeast: INSTANCES });
against(
  'total cost',
  results.reduce((sum, { cost }) => sum + cost, 0),
  { atMost: 1476 },
);
