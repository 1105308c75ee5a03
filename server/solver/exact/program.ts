/** A linear expression: for each of its columns, a coefficient. A column may come twice. */
export type Sum = [column: number, coefficient: number][];

/** For each value that something may take, the column that is 1 when it does. */
export type Columns = Map<number, number>;

/** The column that is always 1, for constants. */
export const ONE = 0;

export function sumOf(columns: Iterable<number>): Sum {
  return Array.from(columns, (column) => [column, 1]);
}

export function times(factor: number, sum: Sum): Sum {
  return sum.map(([column, coefficient]) => [column, factor * coefficient]);
}

export function minus(sum: Sum, ...others: Sum[]): Sum {
  return [...sum, ...times(-1, others.flat())];
}

/** A mixed-integer program to minimise, row by row. No column is ever negative. */
export class Program {
  readonly costs = [0];
  readonly lower = [1];
  readonly upper = [1];
  readonly isWhole = [true];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];

  /** While set, charges are gathered here instead of being paid. */
  private gathered?: Sum;

  binary(): number {
    return this.column(1, true);
  }

  /** A binary for each value, of which exactly one is taken. */
  oneOf(values: number[], costOf: (value: number) => number): Columns {
    const columns = new Map(values.map((value) => [value, this.binary()]));
    for (const [value, column] of columns) this.charge(costOf(value), sumOf([column]));
    this.equal(sumOf(columns.values()), 1);
    return columns;
  }

  /** A column that comes out whole by itself, once the binaries are. */
  share(most = 1): number {
    return this.column(most, false);
  }

  /** Adds to the cost. The price of what is essential is Infinity, and holds the sum at 0. */
  charge(price: number, sum: Sum): void {
    for (const [column, coefficient] of sum) {
      if (price === Infinity) this.upper[column] = 0;
      else if (this.gathered) this.gathered.push([column, price * coefficient]);
      else this.costs[column] += price * coefficient;
    }
  }

  /** Of what these parts charge, only the dearest's is paid. */
  chargeWorst(parts: (() => void)[]): void {
    if (parts.length === 1) return parts[0]();
    const worst = sumOf([this.share(Infinity)]);
    for (const part of parts) {
      const gathered: Sum = (this.gathered = []);
      part();
      this.gathered = undefined;
      if (gathered.length > 0) this.atMost(minus(gathered, worst), 0);
    }
    this.charge(1, worst);
  }

  /** Charges for however much the sum is over the limit. */
  chargeExcess(price: number, sum: Sum, limit: number): void {
    if (price === Infinity) return this.atMost(sum, limit);
    const excess = sumOf([this.share(Infinity)]);
    this.charge(price, excess);
    this.atMost(minus(sum, excess), limit);
  }

  atMost(sum: Sum, most: number): void {
    this.between(-Infinity, sum, most);
  }

  equal(sum: Sum, value: number): void {
    this.between(value, sum, value);
  }

  between(least: number, sum: Sum, most: number): void {
    const merged = new Map<number, number>();
    for (const [column, coefficient] of sum)
      merged.set(column, (merged.get(column) ?? 0) + coefficient);
    for (const [column, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.columns.push(column);
      this.coefficients.push(coefficient);
    }
    this.rowStarts.push(this.columns.length);
    this.rowLower.push(least);
    this.rowUpper.push(most);
  }

  private column(most: number, isWhole: boolean): number {
    this.lower.push(0);
    this.upper.push(most);
    this.isWhole.push(isWhole);
    return this.costs.push(0) - 1;
  }
}
