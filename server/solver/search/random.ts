/** A seeded xoshiro128** generator: the solver's only source of chance. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Each `stream` of one seed is a different sequence. */
  constructor(seed: number, stream = 0) {
    for (let word = 0; word < 4; word++) {
      this.state[word] = scramble(scramble(seed) + Math.imul(stream * 4 + word + 1, 0x9e3779b9));
    }
  }

  /** In [0, 1). */
  fraction(): number {
    return this.bits() / 2 ** 30;
  }

  /** Thirty bits, which V8 keeps as a small integer. */
  private bits(): number {
    const { state } = this;
    const result = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return result >>> 2;
  }

  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Shuffles the list in place, and returns it. */
  shuffled(items: number[]): number[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }

  pick(items: Int32Array): number {
    return items[this.below(items.length)];
  }
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
