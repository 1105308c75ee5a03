/** Moves between looks at the clock. */
export const BATCH = 1024;

/** Says how many more moves there is room for; none ends the search. */
export type Allowance = () => number;

class Halt extends Error {}

/** Counts a search's moves, and ends it from any depth once its allowance is gone. */
export class Meter {
  moves = 0;
  movesLeft = 0;
  private nextLook = 0;
  private allowance: Allowance = () => 0;

  /** Runs `search` until it ends by itself or the allowance does. Says which. */
  run(allowance: Allowance, search: () => void): 'ended' | 'halted' {
    this.allowance = allowance;
    try {
      search();
      return 'ended';
    } catch (error) {
      if (error instanceof Halt) return 'halted';
      throw error;
    }
  }

  /** Call before each move. */
  tick(): void {
    if (this.moves >= this.nextLook) this.look();
    this.moves++;
  }

  /** Counts so many moves ahead, or fewer if the next look comes first, and returns how many. */
  take(wanted = BATCH): number {
    if (this.moves >= this.nextLook) this.look();
    const size = Math.min(Math.ceil(wanted), this.nextLook - this.moves);
    this.moves += size;
    return size;
  }

  private look(): void {
    this.movesLeft = this.allowance();
    if (this.movesLeft <= 0) throw new Halt();
    this.nextLook = this.moves + Math.min(BATCH, Math.ceil(this.movesLeft));
  }
}
