import { groupBy } from '@/domain/names';
import {
  type TableChoices,
  type Column,
  type Field,
  FIELDS_OF,
  type TableKind,
} from '@/domain/sheet-import';
import { foldWords, type Header, headerOf, splitQuestion } from './headers';
import type { Table, TableRow } from './table';
import { isLabNeed, isLevel } from './values';

/** How far down a header may be, under titles; and how many rows under it are looked at. */
const HEADER_WITHIN = 20;
const SAMPLE_ROWS = 200;

/** How a table is read: what it holds, under which header, in which columns. */
export interface Layout {
  kind: TableKind | null;
  header: TableRow;
  body: TableRow[];
  /** Rows under the header that are no data. */
  asides: TableRow[];
  columns: Column[];
}

/** A column of a grid is told by its answers, or by the question that it shares with one that has some. */
function headersOf({ cells }: TableRow, below: TableRow[]): (Header | undefined)[] {
  const own = cells.map((text, column): Header | undefined => {
    const named = headerOf(text);
    if (named || text === '' || isLevel(text)) return named;
    const answers = below.map((row) => row.cells.at(column) ?? '');
    if (answers.some(isLevel)) return 'gridLevel';
    const { question } = splitQuestion(text);
    return /\blab/.test(foldWords(question)) || (question !== '' && answers.some(isLabNeed))
      ? 'gridLab'
      : undefined;
  });
  const questions = cells.map((text) => splitQuestion(text).question);
  const asked = new Map(
    questions.flatMap((question, column) =>
      question && own[column] ? [[question, own[column]]] : [],
    ),
  );
  const headers = own.map((header, column) => header ?? asked.get(questions[column]));
  // The corner of a grid is often left blank.
  const corner = cells.findIndex((text) => text !== '') - 1;
  if (corner >= 0 && headers[corner + 1] === 'gridLevel') headers[corner] = 'professor';
  return headers;
}

/** The row with the most headers. Of equals, the first, unless that is a title straight above the next. */
function headerRowOf({ rows }: Table): { position: number; headers: (Header | undefined)[] } {
  let best = { position: 0, headers: [] as (Header | undefined)[], merit: 0 };
  rows.slice(0, HEADER_WITHIN).forEach((row, position) => {
    // A row that holds answers is data, whatever the rows under it hold.
    if (row.cells.some(isLevel)) return;
    const headers = headersOf(row, rows.slice(position + 1, position + 1 + SAMPLE_ROWS));
    const merit = headers.filter((header) => header !== undefined).length;
    const isUnderTitle = position === best.position + 1 && rows[best.position].cells.length === 1;
    if (merit > best.merit || (merit > 0 && merit === best.merit && isUnderTitle))
      best = { position, headers, merit };
  });
  return best;
}

function kindOf(headers: (Header | undefined)[], titles: string): TableKind | null {
  const has = (...wanted: Header[]): boolean => wanted.some((header) => headers.includes(header));
  if (has('level')) return 'preferences';
  if (has('gridLevel', 'gridLab'))
    return has('professor', 'name', 'email', 'subject') ? 'grid' : null;
  if (has('subject') && has('day', 'start', 'sigaa')) return 'timetable';
  if (has('class', 'students', 'lessons')) return has('subject', 'name') ? 'classes' : null;
  if (has('subject')) return has('professor', 'size') ? 'classes' : 'subjects';
  if (has('professor', 'email', 'active')) return 'professors';
  if (has('room', 'capacity', 'building')) return 'rooms';
  if (!has('name')) return null;
  const hints = foldWords(titles).split(' ').map(headerOf);
  if (hints.includes('professor')) return 'professors';
  if (hints.includes('room')) return 'rooms';
  return hints.includes('subject') || has('code') ? 'subjects' : null;
}

const NAMED_BY: Record<TableKind, Field> = {
  rooms: 'room',
  professors: 'professor',
  subjects: 'subject',
  classes: 'subject',
  preferences: 'professor',
  grid: 'professor',
  timetable: 'subject',
};

function columnsOf(kind: TableKind | null, headers: (Header | undefined)[]): Column[] {
  const fields: readonly Field[] = kind ? FIELDS_OF[kind] : [];
  return headers.map((header) => {
    const isTheName = header === 'name' && kind && !headers.includes(NAMED_BY[kind]);
    const meant = isTheName
      ? NAMED_BY[kind]
      : header === 'size' && kind === 'rooms'
        ? 'capacity'
        : header;
    return fields.find((field) => field === meant) ?? 'ignored';
  });
}

/** A row of sums, a rule drawn with dashes, or the header again, as in lists that were joined together. */
function isAside({ cells }: TableRow, header: TableRow): boolean {
  const words = cells.flatMap((text) => foldWords(text) || []);
  const isSum = /^((sub)?tota(l|ls|is)( geral)?|soma|sum)$/.test(words.at(0) ?? '');
  return words.length === 0 || isSum || String(cells) === String(header.cells);
}

export function layoutOf(table: Table, chosen: TableChoices | undefined): Layout {
  const { position, headers } = headerRowOf(table);
  const header = table.rows[position];
  const titles = [table.name, ...table.rows.slice(0, position).flatMap(({ cells }) => cells)];
  const kind =
    chosen?.kind === 'skipped' ? null : (chosen?.kind ?? kindOf(headers, titles.join(' ')));
  const columns = columnsOf(
    kind,
    header.cells.map((_, column) => headers.at(column)),
  );
  const below = groupBy(table.rows.slice(position + 1), (row) => isAside(row, header));
  return {
    kind,
    header,
    body: below.get(false) ?? [],
    asides: below.get(true) ?? [],
    columns: columns.map((own, column) => chosen?.columns[column] ?? own),
  };
}
