import { ESSENTIAL } from '../scoring/compile';
import type { Engine } from '../engine/engine';
import { pricesOf, GUIDANCE } from '../engine/sums';
import type { Part } from '../moves/parts';

/**
 * Lowers the price of dear soft checks, which would wall a cool search in as essential ones do.
 * A discount is a negative weight: it shrinks while its check is broken, and grows back after.
 */
export class Discounts {
  private readonly checks: number[] = [];
  private readonly deepest: number[] = [];

  /** No price goes under `least`; a unit of weight costs `step`. */
  constructor(
    private readonly engine: Engine,
    part: Part,
    least: number,
    step: number,
  ) {
    const prices = pricesOf(engine.instance);
    for (const check of part.checks) {
      const { tier, units } = engine.wiring.recounts[check];
      const steps = Math.floor((units * prices[tier] - least) / step);
      if (tier === ESSENTIAL || tier === GUIDANCE || steps < 2) continue;
      this.checks.push(check);
      this.deepest.push(-steps);
    }
  }

  shrinkWhereBroken(): void {
    const { recounts } = this.engine;
    for (const check of this.checks) {
      if (recounts.counts.values[check] > 0 && recounts.weights[check] < 0)
        recounts.setWeight(check, recounts.weights[check] + 1);
    }
    this.engine.commit();
  }

  grow(steps: number): void {
    const { recounts } = this.engine;
    this.checks.forEach((check, position) =>
      recounts.setWeight(check, Math.max(this.deepest[position], recounts.weights[check] - steps)),
    );
    this.engine.commit();
  }

  withdraw(): void {
    for (const check of this.checks) this.engine.recounts.setWeight(check, 0);
    this.engine.commit();
  }
}
