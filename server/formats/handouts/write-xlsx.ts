import writeXlsxFile, { type Cell, type Row, type Sheet } from 'write-excel-file/node';
import { groupBy } from '@/domain/names';
import type { Focus } from '@/domain/sheet';
import { type Grid, gridOf, type GridRow } from './grid';
import type { Handout } from './handout';
import { lessonList } from './lesson-list';
import { paging } from './xlsx-paging';

/** Of the time, about. The rest is the library's, which reports no progress. */
const LAYOUT_SHARE = 0.3;
const DAY_WIDTH = 34;
const LINE_POINTS = 14;
/** Of a line, since words wrap whole. */
const FULLNESS = 0.9;
/** Excel's own limits. */
const TALLEST_ROW = 409;
const LONGEST_CELL = 32_767;

export const BOXED = {
  borderStyle: 'thin',
  borderColor: '#c8c8d0',
  wrap: true,
  alignVertical: 'top',
} as const;
export const HEADING = { ...BOXED, fontWeight: 'bold', backgroundColor: '#eeeef2' } as const;

/** The type is stated, so that no text is ever taken for a formula. */
export function cellOf(value: string | number, style: object = {}): Cell {
  return typeof value === 'number'
    ? { value, type: Number, ...style }
    : { value: value.slice(0, LONGEST_CELL), type: String, ...style };
}

/** In points, for text that wraps in a column so many characters wide. Excel does not fit merged rows itself. */
export function heightFor(text: string, width: number): number {
  const lines = text
    .split('\n')
    .reduce((sum, { length }) => sum + Math.max(1, Math.ceil(length / (width * FULLNESS))), 0);
  return Math.min(TALLEST_ROW, lines * LINE_POINTS + 4);
}

export function listSheet(sheet: string, [header, ...rows]: (string | number)[][]): Sheet<never> {
  const widthOf = (column: number): number =>
    [header, ...rows].reduce((widest, row) => Math.max(widest, String(row[column]).length), 6);
  return {
    sheet,
    orientation: 'landscape',
    stickyRowsCount: 1,
    columns: header.map((_, column) => ({ width: Math.min(50, widthOf(column) + 3) })),
    data: [
      header.map((text) => cellOf(text, HEADING)),
      ...rows.map((row) => row.map((value) => cellOf(value))),
    ],
  };
}

/** A period takes as many rows as its fullest day has lessons, so that each lesson has a cell. */
function periodRows({ name, cells }: GridRow): Row[] {
  const depth = Math.max(1, ...cells.map(({ cards }) => cards.length));
  return Array.from({ length: depth }, (_, place) => {
    const texts = cells.map(({ cards, closed }) => {
      const card = cards.at(place);
      return card ? [card.title, ...card.details] : [place === 0 ? (closed ?? '') : ''];
    });
    const height = Math.max(
      2 * LINE_POINTS + 4,
      ...texts.map((text) => heightFor(text.join('\n'), DAY_WIDTH)),
    );
    return [
      place === 0 ? cellOf(name, { ...HEADING, rowSpan: depth }) : null,
      ...cells.map(({ cards, closed }, day) =>
        cellOf(texts[day].join('\n'), {
          ...BOXED,
          height,
          backgroundColor: cards.at(place)?.tint ?? (closed === undefined ? undefined : '#f4f4f6'),
        }),
      ),
    ];
  });
}

function gridRows({ title, days, rows }: Grid, subtitle: string): Row[] {
  return [
    [cellOf(title, { fontWeight: 'bold', fontSize: 14, height: 20 })],
    [cellOf(subtitle, { textColor: '#5a5a66' })],
    ['', ...days].map((day) => cellOf(day, HEADING)),
    ...rows.flatMap(periodRows),
    [],
  ];
}

/** A worksheet of grids for each perspective, and then the list. */
export function writeXlsx(handout: Handout): Promise<Buffer> {
  const { say, subtitle, problem } = handout;
  let done = 0;
  const { focuses: all } = handout;
  const rowsOf = (focus: Focus): Row[] => {
    handout.onProgress?.((LAYOUT_SHARE * ++done) / all.length);
    return gridRows(gridOf(handout, focus), subtitle);
  };
  const sides = [...groupBy(all, ({ of }) => of)].map(([of, focuses]) => ({
    sheet: say({ key: `timetable.by.${of}` }),
    grids: focuses.map(rowsOf),
  }));
  const gridSheets = sides.map(({ sheet, grids }): Sheet<never> => ({
    sheet,
    orientation: 'landscape',
    showGridLines: false,
    columns: [{ width: 13 }, ...problem.week.days.map(() => ({ width: DAY_WIDTH }))],
    data: grids.flat(),
  }));
  return writeWorkbook(
    [...gridSheets, listSheet(say({ key: 'exports.list' }), lessonList(handout))],
    sides.map(({ grids }) => grids.map(({ length }) => length)),
  );
}

export function writeWorkbook(sheets: Sheet<never>[], blocks: number[][] = []): Promise<Buffer> {
  return writeXlsxFile(sheets, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [paging(blocks)],
  }).toBuffer();
}
