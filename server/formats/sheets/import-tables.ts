import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import {
  type Choices,
  type ImportReport,
  NO_CHOICES,
  TABLE_KINDS,
  type TablePreview,
} from '@/domain/sheet-import';
import type { Timetable } from '@/domain/timetable';
import { parseProblem } from '@/server/solver/parse-problem';
import { checkLayout } from './check-layout';
import { describeImport } from './describe-import';
import { type Layout, layoutOf } from './layout';
import { SheetReader } from './sheet-reader';
import type { Table } from './table';
import { takeClasses } from './take-classes';
import { takeProfessors, takeRooms, takeSubjects } from './take-lists';
import { takeGrid, takePreferences } from './take-preferences';
import { TimetableTaker } from './take-timetable';
import { TermDraft } from './term-draft';

const TAKERS = {
  rooms: takeRooms,
  professors: takeProfessors,
  subjects: takeSubjects,
  classes: takeClasses,
  preferences: takePreferences,
  grid: takeGrid,
};

export interface Imported {
  /** The term as it was, if there is any objection. */
  problem: Problem;
  timetable?: Timetable;
  report: ImportReport;
}

function previewOf({ name }: Table, { kind, header, body, columns }: Layout): TablePreview {
  const sample = body.slice(0, 50);
  return {
    name,
    kind,
    columns: header.cells.map((text, column) => ({
      header: text,
      example: sample.find(({ cells }) => cells.at(column))?.cells[column] ?? '',
      field: columns[column],
    })),
  };
}

/** A workbook may hold notes and grids beside its lists, but a file with nothing to read is a mistake. */
function reportUnread(
  tables: Table[],
  layouts: Layout[],
  choices: Choices,
  report: ImportReport,
): void {
  const readFiles = new Set(
    tables.flatMap(({ file }, position) => (layouts[position].kind ? file : [])),
  );
  tables.forEach(({ name, file }, position) => {
    if (layouts[position].kind) return;
    const about = (key: string): Sentence => ({
      key: 'place.file',
      values: { name, cause: { key } },
    });
    if (readFiles.has(file) || choices.tables[position]?.kind === 'skipped')
      report.skipped.push(about('sheets.skippedTable'));
    else report.objections.push({ sentence: about('sheets.noHeader'), offers: [] });
  });
}

/** Reads tables into a term. It only adds and changes: nothing that they leave out is removed. */
export function importTables(before: Problem, tables: Table[], choices = NO_CHOICES): Imported {
  const layouts = tables.map((table, position) => layoutOf(table, choices.tables[position]));
  const report: ImportReport = {
    tables: tables.map((table, position) => previewOf(table, layouts[position])),
    added: [],
    changed: [],
    skipped: [],
    warnings: [],
    objections: [],
  };
  reportUnread(tables, layouts, choices, report);
  const term = new TermDraft(before, choices.meanings);
  let timetableTaker: TimetableTaker | undefined;
  for (const kind of TABLE_KINDS) {
    for (const [position, layout] of layouts.entries()) {
      if (layout.kind !== kind) continue;
      const reader = new SheetReader(tables[position].name, layout, report);
      const objections = report.objections.length;
      checkLayout(reader, kind, choices.tables[position]);
      if (report.objections.length > objections) continue;
      term.startTable();
      if (kind === 'timetable') (timetableTaker ??= new TimetableTaker(term)).take(reader);
      else TAKERS[kind](reader, term);
    }
  }
  if (report.objections.length > 0) return { problem: before, report };
  const { added, changed } = describeImport(before, term.problem);
  return {
    problem: added.length + changed.length === 0 ? before : parseProblem(term.problem),
    timetable: timetableTaker && { placements: [...timetableTaker.placements.values()] },
    report: { ...report, added, changed },
  };
}
