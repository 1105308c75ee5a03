/** Bounded by moves alone, a diagnosis comes out the same every time, and does without the exact model. */
export type Effort = { seconds: number } | { moves: number };

/** What is left of the effort that a diagnosis, or a part of one, may take. */
export class Budget {
  private readonly deadline: number;
  private moves: number;

  constructor(
    effort: Effort,
    private readonly whole?: Budget,
  ) {
    this.deadline = 'seconds' in effort ? performance.now() + effort.seconds * 1000 : Infinity;
    this.moves = 'moves' in effort ? effort.moves : Infinity;
  }

  get isTimed(): boolean {
    return this.deadline !== Infinity;
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  get isSpent(): boolean {
    return this.moves <= 0 || this.secondsLeft === 0;
  }

  spend(moves: number): void {
    this.moves -= moves;
    this.whole?.spend(moves);
  }

  /** A share of what is left. */
  part(share: number): Budget {
    return new Budget(
      this.isTimed ? { seconds: this.secondsLeft * share } : { moves: this.moves * share },
      this,
    );
  }
}
