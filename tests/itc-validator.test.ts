import { expect, test } from 'vitest';
import { validateSolution } from '@/bench/support/itc-validator';
import { hasSharedData, sharedFile } from './support/shared-data';

const text = (name) => sharedFile(`itc2007/${name}`).bytes.toString();
const OFFICIAL = { comp01: 463, comp02: 36, comp05: 305, comp07: 14, comp12: 1516, comp21: 726 };

test.skipIf(!hasSharedData).for(Object.entries(OFFICIAL))(
  "the benchmark's validator agrees with the official one on %s, and sees a lecture missing or doubled",
  ([name, cost]) => {
    const [instance, solution] = [text(`${name}.ctt`), text(`solutions/${name}.sol`)];
    expect(validateSolution(instance, solution)).toEqual({ violations: 0, cost });
    const [first, ...others] = solution.split('\n');
    expect(validateSolution(instance, others.join('\n')).violations).toBe(1);
    expect(validateSolution(instance, `${first}\n${solution}`).violations).toBeGreaterThan(2);
  },
);
