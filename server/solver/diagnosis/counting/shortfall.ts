import { emptyLists } from '@/server/solver/engine/lists';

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

/** Shares supplies out a unit at a time, moving earlier units aside along augmenting paths. */
class Matching {
  /** For each supply, the need that holds each of its units. */
  private readonly holders: number[][];

  constructor(
    private readonly needs: Need[],
    private readonly capacityOf: (supply: number) => number,
    supplyCount: number,
  ) {
    this.holders = emptyLists(supplyCount);
  }

  /** Gives the need one more unit, or returns the supplies that it can reach, which are all full. */
  serve(first: number): number[] | null {
    const { needs, holders } = this;
    const reachedBy = new Map<number, number>();
    const givesUp = new Map([[first, -1]]);
    for (const need of givesUp.keys()) {
      const free = needs[need].options.find(
        (supply) => holders[supply].length < this.capacityOf(supply),
      );
      if (free !== undefined) {
        holders[free].push(need);
        for (let mover = need; mover !== first;) {
          const left = givesUp.get(mover) ?? 0;
          const taker = reachedBy.get(left) ?? first;
          holders[left][holders[left].indexOf(mover)] = taker;
          mover = taker;
        }
        return null;
      }
      for (const supply of needs[need].options) {
        if (reachedBy.has(supply)) continue;
        reachedBy.set(supply, need);
        for (const holder of holders[supply]) if (!givesUp.has(holder)) givesUp.set(holder, supply);
      }
    }
    return [...reachedBy.keys()];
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
    for (let unit = 0; unit < needs[need].amount; unit++) {
      const supplies = matching.serve(need);
      if (!supplies) continue;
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
