import { ESSENTIAL } from '../scoring/compile';
import type { Engine } from '../engine/engine';
import { PENALTY, pricesOf, GUIDANCE } from '../engine/sums';
import type { Random } from '../search/random';
import type { Freedom } from './freedom';

const DRAWS = 64;
/** With 1, a rank's chance would fall as its reciprocal; more favours the first few. */
const SKEW = 2;

/** Candidate lists: draws a professor for a seat, the likelier the less it costs that they teach it. */
export class Candidates {
  /** For each seat, its professors from the cheapest on, ranked when first needed. */
  private readonly ranked: (Int32Array | undefined)[];
  /** For seat × draw, the first and the number of a run of them that cost the same. */
  private readonly runs: Int32Array;
  private readonly prices: Float64Array;

  constructor(
    private readonly engine: Engine,
    private readonly freedom: Freedom,
    private readonly random: Random,
  ) {
    this.ranked = freedom.seats.map(() => undefined);
    this.runs = new Int32Array(2 * DRAWS * freedom.seats.length);
    this.prices = pricesOf(engine.instance);
  }

  draw(seat: number): number {
    const ranked = this.ranked[seat] ?? this.rank(seat);
    const run = 2 * (seat * DRAWS + this.random.below(DRAWS));
    return ranked[this.runs[run] + this.random.below(this.runs[run + 1])];
  }

  private costOf(seat: number, professor: number): number {
    const {
      engine: { instance, wiring },
      prices,
    } = this;
    const lessons = this.freedom.seats[seat];
    let cost = instance.levelOf(professor, lessons[0]) * lessons.length * prices[PENALTY];
    for (const number of wiring.onLoad[professor]) {
      const { check, tier, units } = wiring.recounts[number];
      if (
        tier !== ESSENTIAL &&
        tier !== GUIDANCE &&
        check.family === 'agenda' &&
        check.rulesOut?.(lessons[0])
      )
        cost += units * prices[tier];
    }
    return cost;
  }

  private rank(seat: number): Int32Array {
    const professors = this.freedom.professors.values[seat];
    const costs = Float64Array.from(professors, (professor) => this.costOf(seat, professor));
    const order = Int32Array.from(professors.keys()).sort(
      (one, other) => costs[one] - costs[other],
    );
    const sorted = costs.toSorted();
    for (let draw = 0; draw < DRAWS; draw++) {
      const cost = sorted[Math.floor((sorted.length + 1) ** (((draw + 0.9) / DRAWS) ** SKEW)) - 1];
      const first = sorted.indexOf(cost);
      this.runs.set([first, sorted.lastIndexOf(cost) + 1 - first], 2 * (seat * DRAWS + draw));
    }
    return (this.ranked[seat] = order.map((position) => professors[position]));
  }
}
