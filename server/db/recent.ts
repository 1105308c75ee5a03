interface Entry<Value> {
  stamp: string;
  value: Promise<Value>;
  weight: number;
}

/** A cache that forgets what was used longest ago, once it holds too many or too much. */
export class Recent<Value> {
  private readonly entries = new Map<string, Entry<Value>>();

  constructor(
    private readonly most: { entries: number; weight: number },
    private readonly weigh: (value: Value) => number,
  ) {}

  /** Equal stamps must mean equal values. Callers share one load and its value, so none may change it. */
  get(id: string, stamp: string, load: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(id);
    if (known?.stamp !== stamp) return this.set(id, stamp, load());
    this.putLast(id, known);
    // Another request's load can fail for reasons of its own.
    return known.value.catch(() => this.get(id, stamp, load));
  }

  set(id: string, stamp: string, value: Promise<Value>): Promise<Value> {
    const entry = { stamp, value, weight: 0 };
    this.putLast(id, entry);
    value.then(
      (loaded) => {
        entry.weight = this.weigh(loaded);
        this.forgetOldest();
      },
      () => this.entries.get(id) === entry && this.entries.delete(id),
    );
    return value;
  }

  clear(): void {
    this.entries.clear();
  }

  private putLast(id: string, entry: Entry<Value>): void {
    this.entries.delete(id);
    this.entries.set(id, entry);
  }

  /** The newest stays, however heavy. */
  private forgetOldest(): void {
    let weight = [...this.entries.values()].reduce((sum, entry) => sum + entry.weight, 0);
    for (const [id, entry] of [...this.entries].slice(0, -1)) {
      if (weight <= this.most.weight && this.entries.size <= this.most.entries) return;
      this.entries.delete(id);
      weight -= entry.weight;
    }
  }
}
