export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function rounded(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals));
}

/** Prints a figure beside its goal. A miss is reported, not thrown, so the rest still runs. */
export function against(
  name: string,
  value: number,
  goal: { atMost: number } | { atLeast: number },
): void {
  const [isMet, wording] =
    'atMost' in goal
      ? [value <= goal.atMost, `at most ${goal.atMost}`]
      : [value >= goal.atLeast, `at least ${goal.atLeast}`];
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${name}: ${rounded(value)} (${wording})`);
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((first, second) => first - second)[
    Math.ceil((values.length * percent) / 100) - 1
  ];
}

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}
