export interface Need {
  amount: number;
  /** The supplies that it may draw on. */
  options: number[];
}

/** Needs that together ask for more than all their options hold. */
export interface Shortfall {
  needs: number[];
  supplies: number[];
  needed: number;
  available: number;
}

/** A maximum flow, need by need: what earlier ones hold is moved aside along augmenting paths. */
class Matching {
  /** For each supply, how much of it each need holds, and how much is left. */
  private readonly held: Map<number, number>[];
  private readonly left: number[];

  constructor(
    private readonly needs: Need[],
    capacityOf: (supply: number) => number,
    supplyCount: number,
  ) {
    this.held = Array.from({ length: supplyCount }, () => new Map<number, number>());
    this.left = this.held.map((_, supply) => capacityOf(supply));
  }

  /** Gives the need some of what it wants and returns how much; or else the supplies that it can reach, all full. */
  serve(first: number, wanted: number): number | number[] {
    const { needs, held, left } = this;
    const reachedBy = new Map<number, number>();
    const givesUp = new Map([[first, -1]]);
    for (const need of givesUp.keys()) {
      const free = needs[need].options.find((supply) => left[supply] > 0);
      if (free !== undefined) {
        const path: { mover: number; from: number; taker: number }[] = [];
        for (let mover = need; mover !== first;) {
          const from = givesUp.get(mover) ?? 0;
          const taker = reachedBy.get(from) ?? first;
          path.push({ mover, from, taker });
          mover = taker;
        }
        const movable = path.map(({ mover, from }) => held[from].get(mover) ?? 0);
        const amount = Math.min(wanted, left[free], ...movable);
        left[free] -= amount;
        this.add(free, need, amount);
        for (const { mover, from, taker } of path) {
          this.add(from, mover, -amount);
          this.add(from, taker, amount);
        }
        return amount;
      }
      for (const supply of needs[need].options) {
        if (reachedBy.has(supply)) continue;
        reachedBy.set(supply, need);
        for (const holder of held[supply].keys())
          if (!givesUp.has(holder)) givesUp.set(holder, supply);
      }
    }
    return [...reachedBy.keys()];
  }

  private add(supply: number, need: number, amount: number): void {
    const total = (this.held[supply].get(need) ?? 0) + amount;
    if (total === 0) this.held[supply].delete(need);
    else this.held[supply].set(need, total);
  }
}

/** Hall's condition. The choosiest are served first, so that a small group is found before a large one. */
export function findShortfall(
  needs: Need[],
  supplyCount: number,
  capacityOf: (supply: number) => number,
): Shortfall | null {
  const matching = new Matching(needs, capacityOf, supplyCount);
  const order = [...needs.keys()].sort(
    (first, second) => needs[first].options.length - needs[second].options.length,
  );
  for (const need of order)
    for (let wanted = needs[need].amount; wanted > 0;) {
      const supplies = matching.serve(need, wanted);
      if (typeof supplies === 'number') {
        wanted -= supplies;
        continue;
      }
      const full = new Set(supplies);
      const confined = [...needs.keys()].filter(
        (other) => needs[other].amount > 0 && needs[other].options.every((one) => full.has(one)),
      );
      return {
        needs: confined,
        supplies: supplies.sort((first, second) => first - second),
        needed: sumOf(confined, (other) => needs[other].amount),
        available: sumOf(supplies, capacityOf),
      };
    }
  return null;
}

export function sumOf<Item>(items: Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}
