import { closest, distance } from 'fastest-levenshtein';
import { foldName } from '@/domain/names';
import { badInput } from '@/domain/refusal';
import type { RowOf } from '@/domain/setup-rows';
import { partsOf } from '@/domain/written/words';
import { foldedNameOf, type NamedList, type WorkingSetup } from '../table/working-setup';

const MOST_SLIPS = 3;
const MOST_NAMED = 5;

export function namesIn(setup: WorkingSetup, list: NamedList): string[] {
  return setup.all(list).map(({ name }) => name);
}

export function namesText(setup: WorkingSetup, list: NamedList, ids: (string | null)[]): string {
  return ids.flatMap((id) => setup.get(list, id)?.name ?? []).join(' + ');
}

/** Whatever its case or accents. */
export function named<List extends NamedList>(
  setup: WorkingSetup,
  list: List,
  name: string,
): RowOf<List> | undefined {
  const folded = foldName(name);
  const alike = setup.all(list).filter((row) => foldedNameOf(row) === folded);
  return alike.find((row) => row.name === name) ?? alike.at(0);
}

/** Some of a professor's names will do, if nobody else has them. Not so a set's: "CC 1" is not "CC 1 A". */
export function idNamed(setup: WorkingSetup, list: NamedList, name: string): string {
  const known = named(setup, list, name);
  if (known) return known.id;
  const rows = setup.all(list);
  const folded = foldName(name);
  const hasAllWords = (row: { name: string }): boolean =>
    folded.split(' ').every((word) => foldedNameOf(row).split(' ').includes(word));
  const partly = list === 'professors' ? rows.filter(hasAllWords) : [];
  if (partly.length === 1) return partly[0].id;
  if (partly.length > 1)
    throw badInput('table.faults.ambiguous', {
      name,
      names: partly.slice(0, MOST_NAMED).map((row) => row.name),
    });
  const nearest = rows.length > 0 ? closest(folded, rows.map(foldedNameOf)) : undefined;
  const meant =
    nearest && distance(nearest, folded) <= MOST_SLIPS && named(setup, list, nearest)?.name;
  const values = { name, collection: { key: `collections.${list}` } };
  throw meant
    ? badInput('table.faults.misspelt', { ...values, meant })
    : badInput('table.faults.unknown', values);
}

/** Several names in one cell, unless the whole is one. */
export function idsNamed(setup: WorkingSetup, list: NamedList, text: string): string[] {
  const partsIn = (whole: string, separators?: RegExp): string[] =>
    named(setup, list, whole) ? [whole] : partsOf(whole, separators);
  const names = partsIn(text, / \+ /).flatMap((part) => partsIn(part, /[+;,]/));
  return [...new Set(names.map((name) => idNamed(setup, list, name)))];
}
