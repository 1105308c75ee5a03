import {
  type Column,
  type KnownHeader,
  type TableChoices,
  type TableKind,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { isNoTime } from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';
import { isLevel } from '../records/values';
import { oneLine, type Table, type TableRow } from '../table';
import { foldHeader, type Header, headerMerit } from './headers';
import { type Heading, readHeading } from './headings';
import {
  type Assignment,
  assignFields,
  ColumnEvidence,
  gridColumnsOf,
  kindOf,
  weekGridColumnsOf,
} from './score-columns';
import { settleFields } from './settle-fields';

/** How far down a header may be, under titles; and how many rows and values under it are looked at. */
const HEADER_WITHIN = 30;
const SAMPLE_ROWS = 400;
const SAMPLE_VALUES = 40;

/** Stands for all of a grid's headers, which are names and differ from term to term. */
export const WHOLE_GRID = '';

export const isGridAnswer = (field: Column | undefined): boolean =>
  ['gridRank', 'gridScore', 'gridRoom', 'gridStudents'].includes(field ?? '');

export interface BodyRow extends TableRow {
  heading: Heading;
}

/** How a table is read: what it holds, under which header, in which columns. */
export interface Layout {
  kind: TableKind | null;
  /** What it looks like before anyone has said anything, which is how answers are remembered. */
  looksLike: KnownHeader['kind'];
  header: TableRow;
  body: BodyRow[];
  /** Rows under the header that are no data: totals and rules, and lines of text. */
  asides: TableRow[];
  notes: TableRow[];
  columns: Column[];
  evidence: ColumnEvidence[];
  doubts: Assignment['doubts'];
  /** The columns whose meaning the coordinator has given, now or before. */
  settled: Set<number>;
}

/** Rows from all over a table, since its first may be all of one sort. */
function sampleOf<Row>(rows: Row[]): Row[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, position) => position % step === 0);
}

function evidenceOf(headers: string[], rows: TableRow[]): ColumnEvidence[] {
  const sample = sampleOf(rows);
  return headers.map((text, column) => {
    // A column that is merged with its neighbour all the way down only repeats it.
    if (
      column > 0 &&
      text === headers[column - 1] &&
      sample.every(({ cells }) => cells.at(column) === cells.at(column - 1)) &&
      sample.length > 0
    )
      return new ColumnEvidence('', []);
    const values = new Set<string>();
    // A column of fixed times may have three values in ten thousand rows.
    for (const some of [sample, rows])
      for (const { cells } of values.size === 0 ? some : [])
        if (column < cells.length && cells[column] !== '' && values.size < SAMPLE_VALUES)
          values.add(cells[column]);
    return new ColumnEvidence(text, [...values]);
  });
}

/** A run of initials, M T W R F or S T Q Q S, is the days of the week. */
function withDayNames(headers: string[]): string[] {
  const run = /^(M|Mo) (T|Tu) (W|We) (R|T|Th|H) (F|Fr)( (S|Sa))?( |$)|^S T Q Q S( S)?( |$)/i;
  const first = headers.findIndex(
    (text, column) => text.length <= 2 && run.test(headers.slice(column, column + 6).join(' ')),
  );
  const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
  return headers.map((text, column) =>
    first !== -1 &&
    column >= first &&
    /^\p{L}\p{L}?$/u.test(text) &&
    (column - first < 5 || /^s/i.test(text))
      ? (days.at(column - first) ?? text)
      : text,
  );
}

/** The one text of a row that has no other; a merged cell repeats it. */
function loneTextOf({ cells }: TableRow): string | undefined {
  const first = cells.find((text) => text !== '');
  return cells.every((text) => text === '' || text === first) ? first : undefined;
}

function meritOf(row: TableRow, below: TableRow[]): number {
  // A row that holds answers or a lesson's times is data, whatever the rows under it hold.
  if (row.cells.some((text) => isLevel(text) || /^[1-7]+[MTN][1-9]+\b/.test(text))) return 0;
  const merits = new Map(
    row.cells.map((text, column) => {
      const holdsLevels = text !== '' && below.some(({ cells }) => isLevel(cells.at(column) ?? ''));
      return [
        text,
        headerMerit(oneLine(text)) ||
          (holdsLevels ? 1 : /^\d\d?[:h]\d*( ?[-–] ?\d\d?[:h]\d*)?$/.test(text) ? 0.1 : 0),
      ];
    }),
  );
  return [...merits.values()].reduce((sum, merit) => sum + merit, 0);
}

/** A header may take two rows, with "Horário" over "Início" and "Fim". */
function stacked(upper: TableRow, lower: TableRow | undefined): TableRow | undefined {
  if (!lower || loneTextOf(upper) !== undefined) return undefined;
  const own = lower.cells.filter((text, column) => text !== '' && text !== upper.cells.at(column));
  const isHeader =
    own.length >= 2 &&
    own.filter((text) => headerMerit(text) >= 0.7).length >= Math.max(2, own.length * 0.7);
  const spans = lower.cells.some(
    (text, column) =>
      text !== '' &&
      (!upper.cells.at(column) || (column > 0 && upper.cells[column] === upper.cells[column - 1])),
  );
  if (!isHeader || !spans) return undefined;
  let over = '';
  const cells = Array.from(
    { length: Math.max(upper.cells.length, lower.cells.length) },
    (_, column) => {
      const [top, bottom] = [upper.cells.at(column) ?? '', lower.cells.at(column) ?? ''];
      over = top || over;
      const isDistinct =
        lower.cells.filter((text) => text === bottom).length === 1 && headerMerit(bottom) >= 0.7;
      return bottom === '' || bottom === top
        ? top
        : isDistinct
          ? bottom
          : `${over} ${bottom}`.trim();
    },
  );
  return { number: lower.number, cells };
}

/** The row with the most headers. Of equals, the first, unless that is a title straight above the next. */
function headerOf(rows: TableRow[]): { header: TableRow; first: number; last: number } {
  let best = { position: 0, merit: 0 };
  rows.slice(0, HEADER_WITHIN).forEach((row, position) => {
    const merit = meritOf(row, rows.slice(position + 1, position + 1 + SAMPLE_VALUES));
    const isUnderTitle =
      position === best.position + 1 &&
      loneTextOf(rows[best.position]) !== undefined &&
      row.cells.length > 1;
    if (
      merit > best.merit + 0.01 ||
      (merit > 0 &&
        merit === best.merit &&
        (isUnderTitle ||
          (position === best.position + 1 &&
            rows[best.position].cells.length === 1 &&
            merit === 1)))
    )
      best = { position, merit };
  });
  const { position } = best;
  for (const first of position > 0 ? [position, position - 1] : [0]) {
    const header = stacked(rows[first], rows.at(first + 1));
    if (header) return { header, first, last: first + 1 };
  }
  return { header: rows[position], first: position, last: position };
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

function withChanges(rows: TableRow[], chosen: TableChoices | undefined): TableRow[] {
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
function sortRows(
  titles: TableRow[],
  headers: TableRow[],
  rows: TableRow[],
): Pick<Layout, 'body' | 'asides' | 'notes'> {
  const sorted: ReturnType<typeof sortRows> = { body: [], asides: [], notes: [] };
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

const TIME_FIELDS: readonly Column[] = ['day', 'start', 'times', 'sigaa'];

/** A list of classes in which a few have a time states facts. One in which most do is a timetable. */
function byTimesGiven(body: TableRow[], columns: Column[]): TableKind {
  const timed = columns.flatMap((field, column) => (TIME_FIELDS.includes(field) ? column : []));
  if (timed.length === 0) return 'classes';
  if (columns.some((field) => ['id', 'lesson', ...WEEK_GRID_FIELDS].includes(field)))
    return 'timetable';
  const sample = sampleOf(body);
  const count = sample.filter(({ cells }) =>
    timed.some((column) => !isNoTime(cells.at(column) ?? '')),
  ).length;
  const describes = columns.some((field) =>
    ['hours', 'termHours', 'lessons', 'size'].includes(field),
  );
  return describes && count * 2 <= sample.length ? 'classes' : 'timetable';
}

function givenByShape(evidence: ColumnEvidence[]): (Column | undefined)[] {
  const isList = evidence.some(({ best }) => best === 'subject' || best === 'code');
  const week = isList ? undefined : weekGridColumnsOf(evidence);
  if (week) return week;
  const grid = gridColumnsOf(evidence);
  // The corner of a grid is often left blank.
  const corner = evidence.findIndex(({ text }) => text !== '') - 1;
  if (corner >= 0 && grid[corner + 1] && grid[corner + 1] !== 'gridLab') grid[corner] = 'professor';
  const isOffering = evidence.some(({ best }) => best === 'class' || best === 'times');
  return grid.includes('gridRank') && (isOffering || evidence.some(({ best }) => best === 'code'))
    ? []
    : grid;
}

export function layoutOf(
  table: Table,
  chosen: TableChoices | undefined,
  known: KnownHeader[],
): Layout {
  const { header: found, first, last } = headerOf(table.rows);
  const header = { ...found, cells: found.cells.map(oneLine) };
  const titles = table.rows.slice(0, first);
  const sorted = sortRows(
    titles,
    table.rows.slice(first, last + 1),
    withChanges(table.rows.slice(last + 1), chosen),
  );
  const evidence = evidenceOf(withDayNames(header.cells), sorted.body);
  const shape = givenByShape(evidence);
  const hints = [table.name, ...titles.flatMap(({ cells }) => cells)].join(' ');
  const kindWith = (given: (Column | undefined)[]): TableKind | null => {
    const visible = evidence.map((column, at) =>
      given.at(at) === 'ignored' ? new ColumnEvidence('', []) : column,
    );
    return kindOf(
      visible,
      given.map((field) => (field === 'ignored' ? undefined : (field as Header))),
      hints,
    );
  };
  const natural = kindWith(shape) ?? 'unknown';
  const looksLike = natural === 'timetable' ? 'classes' : natural;
  const remembered = new Map(
    known.flatMap(({ kind, header, field }) => (kind === looksLike ? [[header, field]] : [])),
  );
  const own = header.cells.map(
    (text, column) =>
      chosen?.columns[column] ?? (text === '' ? undefined : remembered.get(foldHeader(text))),
  );
  // What is said of one of a grid's columns is said of them all.
  const ofGrid = own.find(isGridAnswer) ?? remembered.get(WHOLE_GRID);
  const said = own.map(
    (field, column) => field ?? (isGridAnswer(shape.at(column)) ? ofGrid : undefined),
  );
  const given = said.map((field, column) => field ?? shape.at(column));
  const kind = chosen?.kind === 'skipped' ? null : (chosen?.kind ?? kindWith(given));
  const isShaped = kind === natural || !chosen?.kind;
  const { fields, doubts } = kind
    ? assignFields(kind, evidence, isShaped ? given : said)
    : { fields: given.map((): Column => 'ignored'), doubts: [] };
  const settled = new Set(said.flatMap((field, column) => (field ? column : [])));
  const columns = settleFields(kind, fields, evidence, settled);
  const isOffering = !chosen?.kind && (kind === 'classes' || kind === 'timetable');
  return {
    ...sorted,
    kind: isOffering ? byTimesGiven(sorted.body, columns) : kind,
    looksLike,
    header,
    columns,
    evidence,
    doubts,
    settled,
  };
}
