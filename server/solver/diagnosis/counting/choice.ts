import type { Clause } from '../clauses';

/** The values left for one decision, and the clauses that took the others away. */
export class Choice {
  private readonly blamed: (() => Clause[])[] = [];

  constructor(public values: number[]) {}

  /** Worked out only on demand: most choices are never blamed for anything. */
  get causes(): Clause[] {
    return this.blamed.flatMap((causesOf) => causesOf());
  }

  get only(): number | undefined {
    return this.values.length === 1 ? this.values[0] : undefined;
  }

  keep(isAllowed: (value: number) => boolean, causesOf: (lost: number[]) => Clause[]): void {
    const kept: number[] = [];
    const lost: number[] = [];
    for (const value of this.values) (isAllowed(value) ? kept : lost).push(value);
    if (lost.length === 0) return;
    this.values = kept;
    this.blamed.push(() => causesOf(lost));
  }
}
