import { TIERS } from '@/domain/rule';
import { type Charge, DESIRABLE, ESSENTIAL, IMPORTANT } from '../scoring/compile';

import { GUIDANCE } from './sums';

const TIER_COUNT = TIERS.length;

/** For each entry, a cost in each tier. */
export class CostTable {
  private readonly units: Float64Array;
  /** Most entries cost nothing, and one byte says so. */
  private readonly charged: Uint8Array;

  /** For the entries that cost something, a constraint weight, raised by a search while they stay in use. */
  readonly weights: Int32Array;

  constructor(entries: number) {
    this.weights = new Int32Array(entries);
    this.units = new Float64Array(entries * TIER_COUNT);
    this.charged = new Uint8Array(entries);
  }

  add(entry: number, { tier, units }: Charge, count: number): void {
    if (count === 0) return;
    this.units[entry * TIER_COUNT + tier] += units * count;
    this.charged[entry] = 1;
  }

  essentialAt(entry: number): number {
    return this.units[entry * TIER_COUNT + ESSENTIAL];
  }

  priced(entry: number, prices: Float64Array): number {
    if (this.charged[entry] === 0) return 0;
    const first = entry * TIER_COUNT;
    return (
      this.units[first + ESSENTIAL] * prices[ESSENTIAL] +
      this.units[first + IMPORTANT] * prices[IMPORTANT] +
      this.units[first + DESIRABLE] * prices[DESIRABLE]
    );
  }

  applyTo(sums: Float64Array, entry: number, times: number): void {
    if (this.charged[entry] === 0) return;
    const first = entry * TIER_COUNT;
    sums[ESSENTIAL] += times * this.units[first + ESSENTIAL];
    sums[IMPORTANT] += times * this.units[first + IMPORTANT];
    sums[DESIRABLE] += times * this.units[first + DESIRABLE];
    sums[GUIDANCE] += times * this.weights[entry];
  }
}
