import { LIMITS } from '@/domain/limits';
import type { Sentence } from '@/domain/sentence';
import {
  type Choices,
  type ImportReport,
  type KnownHeader,
  type TableChoices,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { previewOf } from '../preview';
import { Reporter } from '../reporter';
import type { Table } from '../table';
import { keyOf } from '../register';
import { checkLayout } from './check-layout';
import { foldHeader } from './headers';
import { isGridAnswer, type Layout, layoutOf, WHOLE_GRID } from './layout';

function filtered(layout: Layout, chosen: TableChoices | undefined): Layout {
  const filters = Object.entries(chosen?.only ?? {})
    .filter(([, values]) => values.length > 0)
    .map(([column, values]) => ({ column: Number(column), kept: new Set(values.map(keyOf)) }));
  if (filters.length === 0) return layout;
  return {
    ...layout,
    body: layout.body.filter(({ cells }) =>
      filters.every(({ column, kept }) => kept.has(keyOf(cells.at(column) ?? ''))),
    ),
  };
}

const isWeekGrid = ({ columns }: Layout): boolean =>
  WEEK_GRID_FIELDS.some((field) => columns.includes(field));

/**
 * Works out how each table is read, and returns a reporter for each that can be. A workbook may hold
 * notes beside its lists, but a file with nothing to read is a mistake.
 */
export function readLayouts(
  tables: Table[],
  choices: Choices,
  known: KnownHeader[],
  report: ImportReport,
): (Reporter | undefined)[] {
  const found = tables.map((table, position) => layoutOf(table, choices.tables[position], known));
  const listing = new Set(
    tables.flatMap(({ file }, position) =>
      found[position].kind === 'timetable' && !isWeekGrid(found[position]) ? file : [],
    ),
  );
  // Grids beside a list of the same lessons, as in our own workbooks, only show it again.
  const layouts = found.map((layout, position) =>
    isWeekGrid(layout) && listing.has(tables[position].file) && !choices.tables[position]?.kind
      ? { ...layout, kind: null }
      : layout,
  );
  const readFiles = new Set(
    tables.flatMap(({ file }, position) => (layouts[position].kind ? file : [])),
  );
  return tables.map(({ name, file }, position) => {
    const chosen = choices.tables[position];
    const layout = filtered(layouts[position], chosen);
    const about = (key: string): Sentence => ({
      key: 'place.file',
      values: { name, cause: { key } },
    });
    report.tables.push(previewOf(name, layout, layouts[position].body));
    if (!layout.kind) {
      if (readFiles.has(file) || chosen?.kind === 'skipped')
        report.skipped.push(about('sheets.skippedTable'));
      else report.objections.push({ sentence: about('sheets.noHeader'), offers: [] });
      return undefined;
    }
    if (layout.body.length === 0 && layouts[position].body.length > 0)
      report.objections.push({ sentence: about('sheets.allFiltered'), offers: [] });
    const reporter = new Reporter({ position, name }, layout, report);
    const objections = report.objections.length;
    checkLayout(reporter, layout.kind, chosen);
    return report.objections.length > objections ? undefined : reporter;
  });
}

/** What the coordinator has said of columns, by their headers. A grid's headers may be people's names, and are not kept. */
export function answersIn(reporters: (Reporter | undefined)[], choices: Choices): KnownHeader[] {
  const answers = reporters.flatMap((reporter, position) => {
    if (!reporter) return [];
    const { looksLike: kind, header: row, columns } = reporter.layout;
    const isGrid = columns.some((field) => field.startsWith('grid'));
    return Object.entries(choices.tables[position]?.columns ?? {}).flatMap(([column, field]) => {
      const header = foldHeader(row.cells.at(Number(column)) ?? '');
      if (isGridAnswer(field)) return { kind, header: WHOLE_GRID, field };
      return header !== '' && header.length <= LIMITS.nameLength && !isGrid
        ? { kind, header, field }
        : [];
    });
  });
  return [
    ...new Map(answers.map((answer) => [`${answer.kind} ${answer.header}`, answer])).values(),
  ];
}
