import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { horarium } from './command';
import { validateSolution } from './itc-validator';
import { scratchFolder } from './scratch';

const out = join(scratchFolder(), 'found.sol');

/** Solves a file in the ITC-2007 format, and has the validator score what was written. */
export function solveItc(
  file: string,
  seconds: number,
  seed: number,
): ReturnType<typeof validateSolution> {
  horarium('solve', file, '--time', seconds, '--seed', seed, '--out', out);
  return validateSolution(readFileSync(file, 'utf8'), readFileSync(out, 'utf8'));
}
