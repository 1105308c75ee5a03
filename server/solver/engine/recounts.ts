import type { State } from '../scoring/checks';
import type { Lists } from './lists';
import { GUIDANCE } from './sums';
import type { Column, Trail } from './trail';
import type { Recount } from './wiring';

const MOST_PREVIEWS = 2 ** 30 - 1;

/** Remembers each agenda and relation check's count, and recounts only those that a move touched. */
export class Recounts {
  private readonly counters: Recount['check']['count'][];
  private readonly tiers: Uint8Array;
  private readonly units: Float64Array;
  readonly counts: Column;
  /** Each check's constraint weight, raised by a search while the check stays broken. */
  readonly weights: Int32Array;
  private readonly isDue: Uint8Array;
  private readonly due: Int32Array;
  private dueCount: number;
  private readonly previewedIn: Int32Array;
  private preview = 0;

  constructor(
    recounts: Recount[],
    trail: Trail,
    private readonly sums: Float64Array,
  ) {
    this.counters = recounts.map(({ check }) => check.count);
    this.weights = new Int32Array(recounts.length);
    this.tiers = Uint8Array.from(recounts, ({ tier }) => tier);
    this.units = Float64Array.from(recounts, ({ units }) => units);
    this.counts = trail.column(recounts.length);
    this.isDue = new Uint8Array(recounts.length).fill(1);
    this.due = Int32Array.from(recounts.keys());
    this.dueCount = recounts.length;
    this.previewedIn = new Int32Array(recounts.length);
  }

  /** Takes the checks' old counts out of the sums, which are a lower bound until `settle`. */
  touch({ first, items }: Lists, trigger: number): void {
    const { isDue } = this;
    for (let position = first[trigger], end = first[trigger + 1]; position < end; position++) {
      const check = items[position];
      if (isDue[check] === 1) continue;
      isDue[check] = 1;
      this.due[this.dueCount++] = check;
      const count = this.counts.values[check];
      if (count !== 0) this.charge(check, -count);
    }
  }

  settle(state: State): void {
    while (this.dueCount > 0) this.settleUntilCounted(state);
  }

  /** Recounts until one check counts something; false when none is left that does. */
  settleUntilCounted(state: State): boolean {
    while (this.dueCount > 0) {
      const check = this.due[--this.dueCount];
      this.isDue[check] = 0;
      const count = this.counters[check](state);
      if (count !== this.counts.values[check]) this.counts.set(check, count);
      if (count === 0) continue;
      this.charge(check, count);
      return true;
    }
    return false;
  }

  /** Starts a preview, in which each check is counted once. The engine must be settled. */
  beginPreview(): void {
    this.preview = (this.preview % MOST_PREVIEWS) + 1;
  }

  /** What the trigger's checks would add to the cost, were the state as it has been made to look. */
  previewed({ first, items }: Lists, trigger: number, state: State, prices: Float64Array): number {
    let added = 0;
    for (let position = first[trigger], end = first[trigger + 1]; position < end; position++) {
      const check = items[position];
      if (this.previewedIn[check] === this.preview) continue;
      this.previewedIn[check] = this.preview;
      const change = this.counters[check](state) - this.counts.values[check];
      if (change !== 0) added += change * this.priceOf(check, prices);
    }
    return added;
  }

  /** What the trigger's checks cost now. The engine must be settled. */
  priced({ first, items }: Lists, trigger: number, prices: Float64Array): number {
    let price = 0;
    for (let position = first[trigger], end = first[trigger + 1]; position < end; position++) {
      const count = this.counts.values[items[position]];
      if (count !== 0) price += count * this.priceOf(items[position], prices);
    }
    return price;
  }

  private priceOf(check: number, prices: Float64Array): number {
    return this.units[check] * prices[this.tiers[check]] + this.weights[check] * prices[GUIDANCE];
  }

  /** The engine must be settled, and committed afterwards. */
  setWeight(check: number, weight: number): void {
    this.sums[GUIDANCE] += this.counts.values[check] * (weight - this.weights[check]);
    this.weights[check] = weight;
  }

  private charge(check: number, count: number): void {
    this.sums[this.tiers[check]] += count * this.units[check];
    this.sums[GUIDANCE] += count * this.weights[check];
  }

  forget(): void {
    for (let position = 0; position < this.dueCount; position++) this.isDue[this.due[position]] = 0;
    this.dueCount = 0;
  }
}
