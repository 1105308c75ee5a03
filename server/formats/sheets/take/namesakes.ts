import { keyOf, type Register } from '../register';

const BRACKETED = /^(.+) \(([^()]+)\)$/;

const partsOf = (mark: string): string[] =>
  mark.split(', ').map((part) => keyOf(part).replace(/[ .-]/g, ''));

/** "Bloco K" agrees with "Bloco K, Serra", and "MAT 101" with "MAT-101". */
function agree(one: string, other: string): boolean {
  const [fewer, more] = [partsOf(one), partsOf(other)].sort(
    (first, second) => first.length - second.length,
  );
  return one !== '' && other !== '' && fewer.every((part) => more.includes(part));
}

/**
 * Tells things of one name apart by a mark: subjects by their codes, rooms by their buildings. A
 * term's names are distinct, so each namesake is called "Name (mark)".
 */
export class Namesakes<Item extends { id: string; name: string }> {
  private readonly families = new Map<string, Item[]>();
  private readonly expected = new Map<string, string[]>();
  private readonly marked = new Set<Item>();

  constructor(
    private readonly register: Register<Item>,
    private readonly markOf: (item: Item) => string,
  ) {
    for (const item of register.items) {
      const [, name, mark = ''] = BRACKETED.exec(item.name) ?? [];
      if (name && agree(mark, markOf(item))) this.join(name, item);
    }
  }

  /** Told beforehand, so that what namesakes are called does not depend on the order of the rows. */
  expect(name: string, mark: string): void {
    const marks = this.expected.get(keyOf(name)) ?? [];
    if (mark !== '' && !marks.some((other) => agree(other, mark)))
      this.expected.set(keyOf(name), [...marks, mark]);
  }

  allCalled(name: string): Item[] {
    const bare = this.register.find(name);
    return [...(bare ? [bare] : []), ...(this.families.get(keyOf(name)) ?? [])];
  }

  /** If `mayRemark`, a lone thing of this name is taken to have changed its mark. */
  find(name: string, mark: string, mayRemark: boolean): Item | undefined {
    const bare = this.register.find(name);
    const fitting =
      mark === '' && bare
        ? [bare]
        : this.allCalled(name).filter((item) => mark === '' || agree(this.markOf(item), mark));
    if (fitting.length > 1)
      throw this.register.doubt(
        'sheets.namesakes',
        name,
        fitting.map((item) => item.name),
      );
    const isFree =
      bare &&
      !this.marked.has(bare) &&
      (this.markOf(bare) === '' || (mayRemark && !this.areSeveral(name)));
    const item = fitting.at(0) ?? (isFree ? bare : undefined);
    if (item && mark !== '') this.marked.add(item);
    return item;
  }

  /** `addAlone` adds one that has no namesake. */
  add(name: string, mark: string, addAlone: (name: string) => Item): Item {
    const hasNamesake = mark !== '' && (this.areSeveral(name) || this.allCalled(name).length > 0);
    if (!hasNamesake) return addAlone(name);
    const item = this.register.find(`${name} (${mark})`) ?? this.register.add(`${name} (${mark})`);
    this.join(name, item);
    return item;
  }

  private areSeveral(name: string): boolean {
    return (this.expected.get(keyOf(name))?.length ?? 0) > 1;
  }

  private join(name: string, item: Item): void {
    this.families.set(keyOf(name), [...new Set([...(this.families.get(keyOf(name)) ?? []), item])]);
  }
}
