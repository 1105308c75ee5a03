import { against, percentile } from './support/figures';
import { referenceRows, sharedData } from './support/shared-data';
import { solveItc } from './support/solve-itc';

const seedCount = Number(process.argv[2] ?? 5);

for (const [name, , , goal] of referenceRows('faculties')) {
  const costs = Array.from({ length: seedCount }, (_, index) => {
    const { cost, violations } = solveItc(sharedData(`faculties/${name}.ctt`), 60, index + 1);
    return violations === 0 ? cost : Infinity;
  });
  against(`cost of ${name} in 60 s (${costs.join(', ')})`, percentile(costs, 50), {
    atMost: Number(goal),
  });
}
