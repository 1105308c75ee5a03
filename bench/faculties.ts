import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { horarium } from './support/command';
import { against, percentile } from './support/figures';
import { validateSolution } from './support/itc-validator';
import { scratchFolder } from './support/scratch';
import { sharedData } from './support/shared-data';

const seedCount = Number(process.argv[2] ?? 5);
const out = join(scratchFolder(), 'found.sol');

const [, ...rows] = readFileSync(sharedData('faculties/reference.csv'), 'utf8').trim().split('\n');
for (const [name, , , goal] of rows.map((row) => row.split(','))) {
  const file = sharedData(`faculties/${name}.ctt`);
  const costs = Array.from({ length: seedCount }, (_, index) => {
    horarium('solve', file, '--time', 60, '--seed', index + 1, '--out', out);
    const { cost, violations } = validateSolution(
      readFileSync(file, 'utf8'),
      readFileSync(out, 'utf8'),
    );
    return violations === 0 ? cost : Infinity;
  });
  against(`cost of ${name} in 60 s (${costs.join(', ')})`, percentile(costs, 50), {
    atMost: Number(goal),
  });
}
