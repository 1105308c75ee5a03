import { foldName } from '../names';

/** What a bar of two hours holds, with the whole week across a laptop. */
export const SHORT_NAME_LENGTH = 4;
const LETTERS_OF_ONE_WORD = 3;

const MINOR_WORDS = new Set(
  'a an and ao aos as com da das de do dos e em for in na nas no nos o of os para the to'.split(
    ' ',
  ),
);
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X'];

/** The words that count, and the numbers, run together: "Cálculo II" has "Cálculo" and "2". */
function partsOf(name: string): { words: string[][]; number: string } {
  const tokens: string[] = name.normalize().match(/\p{L}[\p{L}\p{M}]*|\d+/gu) ?? [];
  const numberIn = (token: string, place: number): string =>
    /\d/.test(token)
      ? token.replace(/^0+(?=\d)/, '')
      : String((place > 0 && ROMAN.indexOf(token) + 1) || '');
  const words = tokens.filter((token, place) => !numberIn(token, place));
  // A last "A" or "E" is a section's letter, as in "Física A".
  const major = words.filter(
    (word, place) => place === words.length - 1 || !MINOR_WORDS.has(foldName(word)),
  );
  return { words: major.map((word) => Array.from(word)), number: tokens.map(numberIn).join('') };
}

/** Best first: "Banco de Dados" gives "BD", then "BaD", "BDa" and so on. */
function candidatesFor(name: string): string[] {
  const { words, number } = partsOf(name);
  if (name.length <= SHORT_NAME_LENGTH) return [name];
  if (words.length === 0) return [(number || name).slice(-SHORT_NAME_LENGTH)];
  const room = Math.max(1, SHORT_NAME_LENGTH - number.length);
  const start = ([first, ...rest]: string[], length: number): string =>
    first.toUpperCase() + rest.slice(0, length - 1).join('');
  if (words.length === 1) {
    const [word] = words;
    const lengths = number.length > 1 ? [1, 2] : [LETTERS_OF_ONE_WORD, LETTERS_OF_ONE_WORD + 1];
    return [
      ...lengths.map((length) => start(word, length)),
      ...word.slice(LETTERS_OF_ONE_WORD).map((letter) => start(word, 2) + letter),
    ].map((letters) => letters + number);
  }
  const kept = words.slice(0, room);
  return [-1, ...kept.keys()].map(
    (longer) => kept.map((word, place) => start(word, place === longer ? 2 : 1)).join('') + number,
  );
}

/** A short name for each name, as people make them from initials. No two come out alike. */
export function shortNamesOf(names: string[]): Map<string, string> {
  const shortNames = new Map<string, string>();
  const taken = new Set<string>();
  // A name that is short already is never the one to give way.
  const isLong = (name: string): number => Number(name.length > SHORT_NAME_LENGTH);
  for (const name of [...new Set(names)].sort((one, other) => isLong(one) - isLong(other))) {
    const candidates = candidatesFor(name);
    let short = candidates.find((candidate) => !taken.has(candidate));
    for (let count = 2; short === undefined || taken.has(short); count++)
      short = `${candidates[0]}·${count}`;
    taken.add(short);
    shortNames.set(name, short);
  }
  return shortNames;
}
