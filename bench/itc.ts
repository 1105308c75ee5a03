import { against } from './support/figures';
import { sharedData } from './support/shared-data';
import { solveItc } from './support/solve-itc';

const INSTANCES = 21;
const seconds = Number(process.argv[2] ?? 60);

const results = Array.from({ length: INSTANCES }, (_, index) => {
  const name = `comp${String(index + 1).padStart(2, '0')}`;
  const result = solveItc(sharedData(`itc2007/${name}.ctt`), seconds, 1);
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
