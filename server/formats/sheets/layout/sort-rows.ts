import type { TableChoices } from '@/domain/sheet-import';
import { foldWords } from '@/domain/written/words';
import { oneLine, type TableRow } from '../table';
import { type Heading, readHeading } from './headings';
import { loneTextOf } from './find-header';

export interface BodyRow extends TableRow {
  heading: Heading;
}

export interface SortedRows {
  body: BodyRow[];
  /** Rows under the header that are no data: totals and rules, and lines of text. */
  asides: TableRow[];
  notes: TableRow[];
}

/** A row of sums, a rule drawn with dashes, or the header again, as in lists that were joined together. */
function isAside({ cells }: TableRow, headers: Set<string>): boolean {
  const first = cells.find((text) => /[\p{L}\p{N}]/u.test(text));
  if (first === undefined) return true;
  return (
    (/^(sub|tot|s[ou]m)/i.test(first) &&
      /^((sub ?)?tota(l|ls|is)( (geral|d[aeo]s? .*|ch|horas))?|soma|sum)$/.test(
        foldWords(first),
      )) ||
    headers.has(cells.join('\t'))
  );
}

export function withChanges(rows: TableRow[], chosen: TableChoices | undefined): TableRow[] {
  if (!chosen?.mends && !chosen?.skippedRows) return rows;
  const skipped = new Set(chosen.skippedRows);
  const mended = new Map<number, string[]>();
  for (const { row, column, text } of chosen.mends ?? []) {
    const cells = mended.get(row) ?? [...(rows.find(({ number }) => number === row)?.cells ?? [])];
    while (cells.length < column) cells.push('');
    cells[column] = text.trim();
    mended.set(row, cells);
  }
  return rows.flatMap((row) =>
    skipped.has(row.number) ? [] : { ...row, cells: mended.get(row.number) ?? row.cells },
  );
}

/** Sorts the rows under a header, and gives each the headings that it stands under. */
export function sortRows(titles: TableRow[], headers: TableRow[], rows: TableRow[]): SortedRows {
  const sorted: SortedRows = { body: [], asides: [], notes: [] };
  const repeated = new Set(headers.map(({ cells }) => cells.join('\t')));
  const isWide = headers.some(({ cells }) => cells.filter(Boolean).length > 1);
  const headingIn = (row: TableRow): Heading | undefined => {
    const text = isWide ? loneTextOf(row) : undefined;
    return text === undefined ? undefined : readHeading(oneLine(text));
  };
  // The first heading is often above the header; alone, it is only the table's title.
  let heading: Heading = {};
  if (rows.some(headingIn))
    for (const title of titles) heading = { ...heading, ...headingIn(title) };
  for (const row of rows) {
    const found = headingIn(row);
    const isMerged = row.cells.filter(Boolean).length > 2 && loneTextOf(row) !== undefined;
    if (found) heading = { ...heading, ...found };
    else if (isAside(row, repeated)) sorted.asides.push(row);
    else if (isMerged && isWide && !/^\d+$/.test(loneTextOf(row) ?? '')) sorted.notes.push(row);
    else sorted.body.push({ ...row, heading });
  }
  return sorted;
}
