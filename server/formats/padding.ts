// A parser spends hundreds of bytes on each part of a file, so a few megabytes of tiny parts would
// take gigabytes. These count the parts first, which takes no memory.
import { badInput } from '@/domain/refusal';

interface Allowance {
  /** Up to this many parts are cheap, however small. */
  free: number;
  most: number;
  /** The average size of a part, beyond the free ones. Real files have three times this or more. */
  leastCharacters: number;
}

const XML_PARTS = { free: 100_000, most: 750_000, leastCharacters: 10 };
/** A worksheet is parsed a few rows at a time, so only time is at stake. */
const WORKSHEET_ELEMENTS = { free: 200_000, most: 2_000_000, leastCharacters: 6 };
const JSON_CONTAINERS = { free: 100_000, most: 1_000_000, leastCharacters: 12 };
const JSON_VALUES = { free: 500_000, most: 2_500_000, leastCharacters: 5 };
/** Excel's own grid, which it may write out in full as empty cells. */
const GRID = { rows: 1_048_576, columns: 16_384 };
const MOST_WORDS = 1_000_000;

function requireAtMost(text: string, mark: RegExp, most: number): void {
  for (let count = 1; mark.test(text); count++) if (count > most) throw badInput('files.padded');
}

function requireWithin(text: string, mark: RegExp, allowance: Allowance): void {
  const { free, most, leastCharacters } = allowance;
  requireAtMost(text, mark, Math.max(free, Math.min(most, text.length / leastCharacters)));
}

/** Counts elements, attributes and references. */
export function requireUnpaddedXml(text: string): void {
  requireWithin(text, /<[^/]|=\s*["']|&/g, XML_PARTS);
}

export function requireUnpaddedWorksheet(text: string): void {
  requireWithin(text, /<[^/]/g, WORKSHEET_ELEMENTS);
}

export function requireUnpaddedJson(text: string): void {
  requireWithin(text, /[[{]/g, JSON_CONTAINERS);
  requireWithin(text, /,/g, JSON_VALUES);
}

export function requireUnpaddedCsv(text: string, separator: string): void {
  let [rows, columns] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === separator) columns++;
    else if (text[at] === '\n') [rows, columns] = [rows + 1, 0];
    if (rows > GRID.rows || columns > GRID.columns) throw badInput('files.padded');
  }
}

export function requireUnpaddedWords(text: string): void {
  requireAtMost(text, /\S+|\n/g, MOST_WORDS);
}
