import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from '@/server/formats/write-file';
import { horarium, type Measured } from './support/command';
import { copiesOfTerm } from './support/copies';
import { against, rounded } from './support/figures';
import { runParts } from './support/parts';
import { scratchFolder } from './support/scratch';
import { readRealTerm, realTerms } from './support/shared-data';

const COPIES = 10;
const SECONDS = 60;

const file = join(scratchFolder(), 'copies.json');

function solve(name: string, copies: number, isShared: boolean, ...limits: number[]): Measured {
  const [seconds, target = 0] = limits;
  const problem = copiesOfTerm(readRealTerm(name).problem, copies, isShared);
  writeFileSync(file, writeFile(file, { problem }).content);
  return horarium('solve', file, '--time', seconds, '--target', target, '--seed', 1);
}

const microsecondsAMove = ({ moves, seconds, threads }: Measured): number =>
  (seconds * threads * 1e6) / moves;

/** A run stops at the optimum, if it gets there. */
function apart(): void {
  const rows = realTerms().map(({ name, optimum }) => {
    const run = solve(name, COPIES, false, SECONDS, COPIES * optimum + 1e-3);
    return {
      term: name,
      cost: rounded(run.cost),
      '% over': run.feasible ? rounded(100 * (run.cost / (COPIES * optimum) - 1)) : Infinity,
      's to best': rounded(run.secondsToBest, 1),
      MB: rounded(run.megabytes, 0),
    };
  });
  console.table(rows);
  against('worst % over the optimum', Math.max(...rows.map((row) => row['% over'])), { atMost: 5 });
  against('peak memory, MB', Math.max(...rows.map(({ MB }) => MB)), { atMost: 1000 });
}

function moveCost(): void {
  const [one, ten] = [1, COPIES].map((copies) =>
    microsecondsAMove(solve('2016-1', copies, false, 10)),
  );
  console.log(`A move takes ${rounded(one)} µs in one copy, and ${rounded(ten)} µs in ten.`);
}

/** With one laboratory for ten departments its clashes dominate the cost, whose optimum is not known. */
function shared(): void {
  const run = solve('2016-1', COPIES, true, SECONDS);
  console.table({
    '2016-1': {
      feasible: run.feasible,
      cost: rounded(run.cost),
      'µs a move': rounded(microsecondsAMove(run)),
      MB: rounded(run.megabytes, 0),
    },
  });
}

await runParts({ apart, moves: moveCost, shared });
