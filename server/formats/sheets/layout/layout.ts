import {
  type Column,
  type KnownHeader,
  type TableChoices,
  type TableKind,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { isNoTime } from '@/domain/written/times';
import { oneLine, type Table, type TableRow } from '../table';
import { foldHeader, type Header } from './headers';
import { type Assignment, assignFields } from './assign-fields';
import { ColumnEvidence, evidenceOf, sampleOf, withDayNames } from './evidence';
import { headerOf } from './find-header';
import { givenByShape } from './grid-shapes';
import { type SortedRows, sortRows, withChanges } from './sort-rows';
import { kindOf } from './table-kind';
import { settleFields } from './settle-fields';

/** Stands for all of a grid's headers, which are names and differ from term to term. */
export const WHOLE_GRID = '';

export const isGridAnswer = (field: Column | undefined): boolean =>
  ['gridRank', 'gridScore', 'gridRoom', 'gridStudents'].includes(field ?? '');

/** How a table is read: what it holds, under which header, in which columns. */
export interface Layout extends SortedRows {
  kind: TableKind | null;
  /** What it looks like before anyone has said anything, which is how answers are remembered. */
  looksLike: KnownHeader['kind'];
  header: TableRow;
  columns: Column[];
  evidence: ColumnEvidence[];
  doubts: Assignment['doubts'];
  /** The columns whose meaning the coordinator has given, now or before. */
  settled: Set<number>;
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
