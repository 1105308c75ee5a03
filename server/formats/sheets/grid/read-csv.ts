import Papa from 'papaparse';
import { badInput } from '@/domain/refusal';
import { requireUnpaddedCsv } from '@/server/formats/padding';
import { headerMerit } from '../layout/headers';
import { CellBudget, type Table, type TableRow, tidyCell } from '../table';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 40;

/** A whole line, not yet cut at its separators, may well have a header's word in it. */
const isHeader = (text: string): boolean => !/[\t;,|]/.test(text) && headerMerit(text) >= 0.7;

/** The one that brings out the most headers; failing that, the most cells. A title may hold any of them. */
function separatorOf(text: string): string {
  const merits = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_CHARACTERS), {
      delimiter,
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    });
    const headers = Math.max(0, ...data.map((row) => row.map(tidyCell).filter(isHeader).length));
    // With one column, a comma in a name is no separator: only the header's own row can show one.
    const [header = []] = data.filter((row) => row.map(tidyCell).some(isHeader));
    return headers * SAMPLE_CHARACTERS + (headers > 0 ? header.length : data.flat().length);
  });
  return SEPARATORS[merits.indexOf(Math.max(...merits))];
}

/** CSV, TSV, or cells pasted from a spreadsheet. */
export function readCsv(file: string, name: string): Table {
  // Excel's own hint, which it does not show as a row.
  const hint = /^\s*"?sep=(.)"?[^\n]*\n/i.exec(file);
  const text = file.slice(hint?.[0].length);
  const delimiter = hint?.[1] ?? separatorOf(text);
  requireUnpaddedCsv(text, delimiter);
  const budget = new CellBudget();
  const rows: TableRow[] = [];
  let number = 0;
  Papa.parse<string[]>(withoutSpacesBeforeQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      number++;
      if (errors.some(({ type }) => type === 'Quotes'))
        throw badInput('sheets.atRow', { row: number, cause: { key: 'sheets.openQuote' } });
      const width = data.findLastIndex((cell) => cell.trim() !== '') + 1;
      if (width === 0) return;
      budget.spend(width);
      rows.push({ number, cells: data.slice(0, width).map(tidyCell) });
    },
  });
  dropZeroDecimals(rows);
  return { file: name, name, rows, isText: true };
}

/** Programs write a column of whole numbers with gaps in it as 101.0, 102.0. */
function dropZeroDecimals(rows: TableRow[]): void {
  const hasFractions = new Set<number>();
  const whole: [string[], number][] = [];
  for (const { cells } of rows)
    cells.forEach((text, column) => {
      if (/^\d+\.0$/.test(text)) whole.push([cells, column]);
      else if (/^\d+\.\d+$/.test(text)) hasFractions.add(column);
    });
  for (const [cells, column] of whole)
    if (!hasFractions.has(column)) cells[column] = cells[column].slice(0, -2);
}

/** People type `a, "b, c"`, where a quote only counts straight after the separator. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!/[ \u00a0]"/.test(text)) return text;
  return text.replace(/"(?:[^"]+"|")|[ \u00a0]+/g, (match: string, at: number) => {
    const opensCell = at === 0 || text[at - 1] === delimiter || text[at - 1] === '\n';
    return !match.startsWith('"') && opensCell && text[at + match.length] === '"' ? '' : match;
  });
}
