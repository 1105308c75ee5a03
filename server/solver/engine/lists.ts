/** Many short lists of numbers in two flat arrays: list i is items[first[i]] to items[first[i+1]]. */
export class Lists {
  readonly first: Int32Array;
  readonly items: Int32Array;

  constructor(lists: readonly (readonly number[])[]) {
    this.items = Int32Array.from(lists.flat());
    this.first = new Int32Array(lists.length + 1);
    lists.forEach((list, index) => {
      this.first[index + 1] = this.first[index] + list.length;
    });
  }
}

export function emptyLists<Item = number>(count: number): Item[][] {
  return Array.from({ length: count }, (): Item[] => []);
}
