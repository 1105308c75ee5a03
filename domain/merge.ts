// A three-way merge of plain data, by its structure alone, so that it needs no word of new fields.

export type Side = 'mine' | 'theirs';

/** A place that two people changed in different ways. A side that deleted it has no value. */
export interface Clash {
  /** Fields' names, and the ids of things in lists. */
  path: string[];
  /** The name, or else the position, of the listed thing that it is in. */
  item?: string | number;
  mine?: unknown;
  theirs?: unknown;
}

type Fields = Record<string, unknown>;

/** These say which variant a record is, and so what its other fields mean. */
const DISCRIMINATORS = ['kind', 'of', 'method'];

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function idOf(value: unknown): string | undefined {
  return isRecord(value) && typeof value.id === 'string' ? value.id : undefined;
}

function fieldOf(record: Fields, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

function namesIn(...records: Fields[]): string[] {
  return [...new Set(records.flatMap((record) => Object.keys(record)))];
}

/** Equal as JSON, whatever the order of the fields. */
export function areSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, at) => areSame(item, second[at]));
  return (
    isRecord(first) &&
    isRecord(second) &&
    namesIn(first, second).every((name) => areSame(fieldOf(first, name), fieldOf(second, name)))
  );
}

/** JSON that is the same text for the same value. */
export function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) =>
    isRecord(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part,
  );
}

/** Things by their ids, and the members of a set by their values. Undefined for any other list. */
function keyed(list: unknown): Map<string, unknown> | undefined {
  if (!Array.isArray(list) || list.some((item) => typeof item === 'number')) return undefined;
  const items = new Map(list.map((item: unknown) => [idOf(item) ?? canonical(item), item]));
  return items.size === list.length ? items : undefined;
}

/** The first order, with each key that only the second has put after the key that it follows there. */
function interleaved(first: string[], second: string[]): string[] {
  const known = new Set(first);
  const followers = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of second) {
    if (known.has(key)) anchor = key;
    else if (followers.has(anchor)) followers.get(anchor)?.push(key);
    else followers.set(anchor, [key]);
  }
  return [undefined, ...first].flatMap((key) => [key ?? [], followers.get(key) ?? []].flat());
}

function reorders(base: Map<string, unknown>, side: Map<string, unknown>): boolean {
  return !areSame(
    [...base.keys()].filter((key) => side.has(key)),
    [...side.keys()].filter((key) => base.has(key)),
  );
}

/** A set's member is changed by taking it out and putting another in, which two people cannot both do. */
function bothReplace(...[base, mine, theirs]: Map<string, unknown>[]): boolean {
  const adds = (side: Map<string, unknown>): boolean =>
    [...side.keys()].some((key) => !base.has(key));
  return (
    [...base].some(([key, item]) => !idOf(item) && !mine.has(key) && !theirs.has(key)) &&
    (adds(mine) || adds(theirs))
  );
}

/**
 * What `mine` changed since `base`, done to `theirs`: records field by field, lists of things with
 * ids thing by thing, and other lists as sets. `settle` says which side stands where both changed.
 */
export function merge<Value>(
  base: unknown,
  mine: Value,
  theirs: unknown,
  settle: (clash: Clash) => Side,
): Value {
  const mergeAt = (place: Pick<Clash, 'path' | 'item'>, sides: unknown[]): unknown => {
    const [was, own, other] = sides;
    if (areSame(own, was) || areSame(own, other)) return other;
    if (areSame(other, was)) return own;
    const clash = (): unknown =>
      settle({ ...place, mine: own, theirs: other }) === 'mine' ? own : other;

    if (sides.every(isRecord)) {
      const valuesOf = (name: string): unknown[] => sides.map((side) => fieldOf(side, name));
      if (DISCRIMINATORS.some((name) => new Set(valuesOf(name)).size > 1)) return clash();
      return Object.fromEntries(
        namesIn(...sides.slice(1))
          .map((name) => [name, mergeAt({ ...place, path: [...place.path, name] }, valuesOf(name))])
          .filter(([, value]) => value !== undefined),
      );
    }

    const lists = sides.map(keyed);
    if (!lists.every((list) => list !== undefined) || bothReplace(...lists)) return clash();
    const [wasList, ownList, otherList] = lists;
    const isReordered = reorders(wasList, ownList);
    if (isReordered && reorders(wasList, otherList) && reorders(ownList, otherList)) return clash();
    const [ownKeys, otherKeys] = [[...ownList.keys()], [...otherList.keys()]];
    const keys = isReordered ? interleaved(ownKeys, otherKeys) : interleaved(otherKeys, ownKeys);
    return keys
      .map((key, position) => {
        const versions = lists.map((list) => list.get(key));
        const name = versions.findLast(isRecord)?.name;
        const item = typeof name === 'string' && name !== '' ? name : position + 1;
        return mergeAt({ path: [...place.path, key], item }, versions);
      })
      .filter((item) => item !== undefined);
  };
  return mergeAt({ path: [] }, [base, mine, theirs]) as Value;
}

/** Every place at which two values differ, from the whole down to each field, with the later value. */
export function differences(
  earlier: unknown,
  later: unknown,
  path: string[] = [],
): { path: string[]; value: unknown }[] {
  if (areSame(earlier, later)) return [];
  const partsOf = (value: unknown): Map<string, unknown> | undefined =>
    isRecord(value)
      ? new Map(Object.entries(value))
      : Array.isArray(value) && value.every(idOf)
        ? keyed(value)
        : undefined;
  const [before, after] = [partsOf(earlier), partsOf(later)];
  const within =
    before && after
      ? [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
          differences(before.get(key), after.get(key), [...path, key]),
        )
      : [];
  return [{ path, value: later }, ...within];
}

/** What stands at a clash's path. */
export function valueAt(whole: unknown, path: string[]): unknown {
  return path.reduce(
    (part, step) => (isRecord(part) ? fieldOf(part, step) : keyed(part)?.get(step)),
    whole,
  );
}
