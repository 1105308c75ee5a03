/** A run of cells in a trail. Read `values` freely; write only through `set`. */
export class Column {
  constructor(
    readonly values: Int32Array,
    private readonly offset: number,
    private readonly trail: Trail,
  ) {}

  set(index: number, value: number): void {
    this.trail.write(this.offset + index, value);
  }

  add(index: number, amount: number): void {
    this.set(index, this.values[index] + amount);
  }
}

/** All of the engine's changing numbers, with a log of writes, so that undoing is a short copy. */
export class Trail {
  private readonly cells: Int32Array;
  private used = 0;
  private log = new Int32Array(4096);
  private logged = 0;

  constructor(cellCount: number) {
    this.cells = new Int32Array(cellCount);
  }

  column(length: number, initial = 0): Column {
    const offset = this.used;
    this.used += length;
    if (this.used > this.cells.length)
      throw new RangeError('The trail has too few cells for its columns');
    return new Column(this.cells.subarray(offset, this.used).fill(initial), offset, this);
  }

  write(cell: number, value: number): void {
    if (this.logged === this.log.length) this.growLog();
    const { log, logged, cells } = this;
    log[logged] = cell;
    log[logged + 1] = cells[cell];
    this.logged = logged + 2;
    cells[cell] = value;
  }

  /** A point in the log that `undoTo` can go back to. */
  get position(): number {
    return this.logged;
  }

  clearLog(): void {
    this.logged = 0;
  }

  undoTo(position: number): void {
    const { log, cells } = this;
    for (let entry = this.logged - 2; entry >= position; entry -= 2)
      cells[log[entry]] = log[entry + 1];
    this.logged = position;
  }

  private growLog(): void {
    const larger = new Int32Array(this.log.length * 2);
    larger.set(this.log);
    this.log = larger;
  }
}
