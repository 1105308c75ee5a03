import type { RunPoint } from '@/domain/run';

/** The first moments of a search take off most of the cost, and say nothing about its result. */
const SETTLING_SHARE = 0.1;
/** A run whose best came at once still shows its last few steps. */
const FEWEST_STEPS = 3;
/** Nor is a cost far above the last of any interest, however late it came. */
const HEADROOM = 2;
const LEAST_HEADROOM = 10;
const MARGIN = 0.15;
const MOST_TICKS = 4;

/** Round costs to mark on the chart, spanning the search once it had settled, and the latest bound. */
export function costTicks(points: RunPoint[], seconds: number, bound?: number): number[] {
  const feasible = points.filter((point) => point.feasible);
  const telling = feasible.length > 0 ? feasible : points;
  const settled = telling.findLastIndex((point) => point.seconds <= seconds * SETTLING_SHARE);
  const { cost: last } = telling[telling.length - 1];
  const costs = telling
    .slice(Math.max(0, Math.min(settled, telling.length - FEWEST_STEPS)))
    .map(({ cost }) => cost)
    .filter((cost) => cost <= Math.max(last * HEADROOM, last + LEAST_HEADROOM));
  const [lowest, highest] = [Math.min(...costs, bound ?? Infinity), Math.max(...costs)];
  const margin = Math.max((highest - lowest) * MARGIN, highest / 100, 0.1);
  const [low, high] = [Math.max(0, lowest - margin), highest + margin];
  const unit = 10 ** Math.floor(Math.log10((high - low) / MOST_TICKS));
  const step = unit * ([1, 2, 5].find((times) => times * unit * MOST_TICKS >= high - low) ?? 10);
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.ceil(high / step) - first + 1 },
    (_, tick) => (first + tick) * step,
  );
}
