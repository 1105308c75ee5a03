import { createHash } from 'node:crypto';
import { nameSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { foldName } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import type { Meaning, NamedList } from '@/domain/sheet-import';
import { withoutTitles } from '@/domain/written/people';
import { NameInDoubt, type Reporter } from './reporter';

/** Folding is slow, and a long sheet has each name many times over. */
const KEYS = new Map<string, string>();
const MOST_KEYS = 20_000;

/** "1º" and "1°" look alike, and people type either. */
export function keyOf(name: string): string {
  const known = KEYS.get(name);
  if (known !== undefined) return known;
  if (KEYS.size >= MOST_KEYS) KEYS.clear();
  const key = foldName(name).replaceAll('°', 'º');
  if (name.length <= LIMITS.nameLength) KEYS.set(name, key);
  return key;
}

/** An id that the same name gets in any import, so that calendars made from sheets keep their events. */
export function idFor(name: string, isTaken: (id: string) => boolean): string {
  const id = createHash('sha256').update(name).digest('hex').slice(0, 12);
  return isTaken(id) ? idFor(id, isTaken) : id;
}

/** Two names a slip apart have one of these in common. Numerals and initials are never slips. */
function shortenings(key: string): string[] {
  if (key.length > 100) return [];
  const slips = [...key.matchAll(/(?<![\p{L}\p{N}])\p{L}{4,}(?![\p{L}\p{N}])/gu)].flatMap(
    ({ 0: word, index }) =>
      /^[ivx]+$/.test(word)
        ? []
        : Array.from(
            { length: word.length },
            (_, at) => key.slice(0, index + at) + key.slice(index + at + 1),
          ),
  );
  return [key, key.replace(/[.,;:]$/, ''), ...slips];
}

/** One of the term's lists, searched by name without regard to case or accents. It adds to `items`. */
export class Register<Item extends { id: string; name: string }> {
  private readonly byKey = new Map<string, Item[]>();
  /** Professors whose stored names have titles, by their names without. */
  private readonly byBareKey = new Map<string, Item[]>();
  private readonly byShortening = new Map<string, Item>();
  private shortened = 0;
  private readonly ids = new Set<string>();
  private readonly meant: Map<string, string>;
  /** Those that the table being read has added. */
  private readonly fresh = new Set<Item>();

  constructor(
    private readonly list: NamedList,
    readonly items: Item[],
    private readonly make: (id: string, name: string) => Item,
    meanings: Meaning[],
  ) {
    this.meant = new Map(
      meanings.flatMap(({ list: of, written, meant }) =>
        of === list ? [[keyOf(written), meant]] : [],
      ),
    );
    for (const item of items) this.index(item);
  }

  startTable(): void {
    this.fresh.clear();
  }

  has(written: string): boolean {
    return this.byKey.has(keyOf(written));
  }

  find(written: string): Item | undefined {
    const name = this.meant.get(keyOf(written)) ?? written;
    const alike = this.byKey.get(keyOf(name)) ?? this.byBareKey.get(keyOf(name)) ?? [];
    const exact = alike.find((item) => item.name === name);
    if (exact || alike.length < 2) return exact ?? alike.at(0);
    throw this.doubt(
      'sheets.twoAlike',
      written,
      alike.map((item) => item.name),
    );
  }

  /** For a list of these very things: a name that is near another is added, with a warning. */
  declare(written: string, reporter: Reporter): Item {
    const known = this.find(written);
    if (known) return known;
    const near = this.nearTo(written);
    if (near)
      reporter.note('warnings', 'sheets.addedThoughNear', { name: written, nearest: near.name });
    return this.add(written);
  }

  /** For a name that something else, such as a code, shows to be new. */
  add(written: string): Item {
    const item = this.make(
      idFor(keyOf(written), (id) => this.ids.has(id)),
      parseShape(nameSchema, written),
    );
    this.items.push(item);
    this.fresh.add(item);
    this.index(item);
    return item;
  }

  /** For a mention: a new name is added, but one that is near an earlier name is asked about. */
  mention(written: string, reporter: Reporter): Item {
    const near = this.find(written) ? undefined : this.nearTo(written);
    if (near && !this.fresh.has(near))
      throw this.doubt('sheets.nearMiss', written, [near.name, written]);
    return this.declare(written, reporter);
  }

  private nearTo(written: string): Item | undefined {
    if (this.meant.has(keyOf(written))) return undefined;
    // Only now, since most lists are never searched for slips.
    for (; this.shortened < this.items.length; this.shortened++)
      for (const short of shortenings(keyOf(this.items[this.shortened].name)))
        this.byShortening.set(short, this.items[this.shortened]);
    return shortenings(keyOf(written))
      .flatMap((short) => this.byShortening.get(short) ?? [])
      .at(0);
  }

  private index(item: Item): void {
    const key = keyOf(item.name);
    this.ids.add(item.id);
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), item]);
    if (this.list === 'professors') this.byBareKey.set(keyOf(withoutTitles(item.name)), [item]);
  }

  doubt(key: string, written: string, names: string[]): NameInDoubt {
    const { list } = this;
    const values = {
      name: written,
      nearest: names.at(0) ?? '',
      names,
      collection: { key: `collections.${list}` },
    };
    return new NameInDoubt(
      { key, values },
      names.map((meant) => ({ list, written, meant })),
    );
  }
}
