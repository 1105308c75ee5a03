import Papa from 'papaparse';
import { badInput } from '@/domain/refusal';
import { foldWords } from '@/domain/written/words';
import type { Column } from './table-spec';

/** What keeps a spreadsheet from taking copied text for a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;

export function blockText(block: string[][]): string {
  return Papa.unparse(block, { delimiter: '\t', newline: '\n', escapeFormulae: true });
}

export interface PastedBlock {
  lines: string[][];
  /** The column that each of a line's cells goes to; none under a heading that names no column. */
  columnIds: (string | undefined)[];
  unknownHeadings: string[];
  hasHeadings: boolean;
}

function linesOf(text: string, delimiter: string): string[][] {
  const trimmed = text.replace(/^\ufeff/, '').replace(/\r?\n$/, '');
  const { data, errors } = Papa.parse<string[]>(trimmed, { delimiter });
  // A stray quotation mark is part of someone's text, and must not swallow the lines after it.
  const lines =
    errors.length > 0 ? trimmed.split(/\r?\n/).map((line) => line.split(delimiter)) : data;
  return lines.map((line) => line.map((cell) => cell.replace(FORMULA_GUARD, '')));
}

/** Cells go under their headings if the first line has any, and otherwise into `columnIds`, from the left. */
export function readBlock(text: string, columns: Column[], columnIds: string[]): PastedBlock {
  const labelled = new Map(columns.map(({ id, label }) => [foldWords(label), id]));
  for (const delimiter of ['\t', ';']) {
    const [headings = [], ...lines] = linesOf(text, delimiter);
    const named = headings.map((heading) => labelled.get(foldWords(heading)));
    const known = named.filter((id) => id !== undefined).length;
    if (lines.length === 0 || known < Math.max(Math.min(2, headings.length), headings.length / 2))
      continue;
    if (known === 0) continue;
    // Of two columns with one heading, the second would overwrite the first.
    const ids = named.map((id, at) => (named.indexOf(id) === at ? id : undefined));
    const width = Math.max(...lines.map((line) => line.findLastIndex(Boolean) + 1));
    if (width > headings.length)
      throw badInput('table.faults.tooWide', { width, room: headings.length });
    const unknownHeadings = headings.filter((_, at) => !ids[at] && lines.some((line) => line[at]));
    return { lines, columnIds: ids, unknownHeadings, hasHeadings: true };
  }
  const read = linesOf(text, '\t');
  const lines = read.length > 0 ? read : [['']];
  const width = Math.max(...lines.map((line) => line.findLastIndex(Boolean) + 1));
  if (width > columnIds.length)
    throw badInput('table.faults.tooWide', { width, room: columnIds.length });
  return { lines, columnIds, unknownHeadings: [], hasHeadings: false };
}
