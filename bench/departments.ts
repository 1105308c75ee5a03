import { join } from 'node:path';
import { horarium, type Measured } from './support/command';
import { against, percentile, rounded } from './support/figures';
import { runParts } from './support/parts';
import { scratchFolder } from './support/scratch';
import { referenceRows, sharedData } from './support/shared-data';

const SEEDS = [1, 2, 3, 4, 5];
const out = join(scratchFolder(), 'found.json');

const fileOf = (lessons: number): string => sharedData(`departments/${lessons}-lessons.json`);

function bestKnown(lessons: number): number {
  return Number(referenceRows('departments').find(([term]) => term === `${lessons}-lessons`)?.[1]);
}

/** The cost is what `check` makes of the written file: Infinity if that is not feasible. */
function solve(lessons: number, ...options: (string | number)[]): Measured {
  const run = horarium('solve', fileOf(lessons), '--out', out, ...options);
  const { feasible, cost } = horarium('check', out);
  return { ...run, cost: feasible ? cost : Infinity };
}

function medianOf(runs: Measured[], figure: (run: Measured) => number): number {
  return percentile(runs.map(figure), 50);
}

function inOneSecond(): void {
  for (const lessons of [42, 77, 81, 163, 488]) {
    const runs = SEEDS.map((seed) => solve(lessons, '--seed', seed, '--time', 1));
    const median = medianOf(runs, ({ cost }) => cost);
    if (lessons <= 81)
      against(`cost of ${lessons} lessons in 1 s`, median, {
        atMost: rounded(1.25 * bestKnown(lessons)),
      });
    else
      against(
        `feasible runs of ${lessons} lessons in 1 s (cost ${rounded(median)})`,
        runs.filter(({ cost }) => cost < Infinity).length,
        { atLeast: 3 },
      );
  }
}

function toBestKnown(): void {
  const limits = [
    [42, 10],
    [77, 10],
    [81, 10],
    [163, 10],
    [488, 30],
    [1962, 60],
  ];
  for (const [lessons, seconds] of limits) {
    const target = bestKnown(lessons);
    const runs = SEEDS.map((seed) =>
      solve(lessons, '--seed', seed, '--time', seconds, '--target', target),
    );
    const secondsOf = (run: Measured): number =>
      run.cost <= target + 1e-3 ? run.secondsToBest : Infinity;
    against(`seconds to ${target} on ${lessons} lessons`, medianOf(runs, secondsOf), {
      atMost: seconds,
    });
    against('  peak memory, MB', Math.max(...runs.map(({ megabytes }) => megabytes)), {
      atMost: 1000,
    });
  }
}

function bounds(): void {
  for (const [lessons, atMost] of [
    [42, 0],
    [77, 10],
    [81, 10],
    [488, 50],
  ]) {
    const { cost, bound } = solve(lessons, '--seed', 1, '--time', 60, '--prove');
    against(
      `% from ${rounded(cost)} to the bound, ${lessons} lessons`,
      100 * (1 - (bound ?? 0) / cost),
      { atMost },
    );
  }
}

await runParts({ second: inOneSecond, best: toBestKnown, bounds });
