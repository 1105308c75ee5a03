import type { Row, Sheet } from 'write-excel-file/node';
import { sumOfHours } from '@/domain/workload';
import type { Block, WorkloadWords } from '@/domain/workload-words';
import type { Handout } from './handout';
import { dutyList, professorList } from './workload-lists';
import { BOXED, cellOf, HEADING, heightFor, listSheet, writeWorkbook } from './write-xlsx';

/** In characters. */
const WIDTHS = {
  professor: 28,
  code: 12,
  class: 50,
  students: 16,
  times: 26,
  hours: 8,
  level: 21,
  total: 8,
  limits: 20,
  days: 18,
};
type Column = keyof typeof WIDTHS;
type Cells = Partial<Record<Column, string | number>>;

const lines = (texts: string[]): string => texts.filter(Boolean).join('\n');

/** The professor's own cells are merged over the rows of their classes. */
function blockRows(words: WorkloadWords, columns: Column[], block: Block): Row[] {
  const { name, hours, load, duties } = block;
  const lost = words.lost(block);
  const limits = load ? [words.limits(load), words.standing(load)] : [];
  const side: Cells = {
    professor: lines([name, ...(load ? words.terms(load) : [])]),
    total: hours,
    limits: lines([...limits, words.hoursBefore(block)]),
    days: load ? words.days(load) : '',
  };
  const rows: Cells[] = [
    ...duties.map((duty) => ({
      code: lines(duty.codes),
      class: lines([duty.title, ...words.share(duty), ...words.notes(duty, block)]),
      students: duty.students.join(', '),
      times: lines(words.times(duty)),
      hours: duty.hours,
      level: words.level(duty, block),
    })),
    ...(duties.length === 0 ? [{ class: words.word('noClasses') }] : []),
    ...(lost ? [{ class: lost }] : []),
  ];
  const heightOf = (cells: Cells): number =>
    Math.max(...columns.map((column) => heightFor(String(cells[column] ?? ''), WIDTHS[column])));
  return rows.map((cells, position) => {
    const style = { ...BOXED, height: Math.max(heightOf(cells), heightOf(side) / rows.length) };
    return columns.map((column) => {
      const merged = side[column];
      if (merged === undefined) return cellOf(cells[column] ?? '', style);
      const emphasis = column === 'total' ? { fontWeight: 'bold' } : {};
      return position > 0 ? null : cellOf(merged, { ...style, ...emphasis, rowSpan: rows.length });
    });
  });
}

function tableSheet({ subtitle }: Handout, words: WorkloadWords): Sheet<never> {
  const { blocks, table } = words;
  const columns = (Object.keys(WIDTHS) as Column[]).filter(
    (column) => column !== 'level' || table.wishes,
  );
  const note = (text: string, textColor = '#5a5a66'): Row => [cellOf(text, { textColor })];
  const opening: Row[] = [
    [cellOf(words.word('title'), { fontWeight: 'bold', fontSize: 14, height: 20 })],
    note(subtitle),
    ...(table.wishes ? [note(words.word('confidential'), '#b3201f')] : []),
    columns.map((column) => cellOf(words.word(`columns.${column}`), HEADING)),
  ];
  const totals: Cells = { professor: words.word('columns.total'), total: sumOfHours(blocks) };
  return {
    sheet: words.word('sheets.table'),
    orientation: 'landscape',
    showGridLines: false,
    stickyRowsCount: opening.length,
    columns: columns.map((column) => ({ width: WIDTHS[column] })),
    data: [
      ...opening,
      ...blocks.flatMap((block) => blockRows(words, columns, block)),
      columns.map((column) => cellOf(totals[column] ?? '', HEADING)),
      [],
      ...[...words.totals, ...words.changes, words.word('averaged')].map((text) => note(text)),
    ],
  };
}

/** The table as it is printed, and then the same as two plain lists. */
export function writeWorkloadXlsx(handout: Handout, words: WorkloadWords): Promise<Buffer> {
  return writeWorkbook([
    tableSheet(handout, words),
    listSheet(words.word('sheets.professors'), professorList(words)),
    listSheet(words.word('sheets.classes'), dutyList(words)),
  ]);
}
