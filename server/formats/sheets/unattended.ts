// Sheets read with no preview to settle them in, as on the command line.
import type { Problem } from '@/domain/problem';
import { badInput, Refusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type {
  Choices,
  Column,
  ImportReport,
  Question,
  TableChoices,
  TableKind,
} from '@/domain/sheet-import';
import { foldHeader } from './layout/headers';
import { layoutOf } from './layout/layout';
import { columnLetters, type Table } from './table';

/** What the preview would have been told. A column goes by its header or its letters, and a table by its name. */
export interface SheetOptions extends Pick<Choices, 'week' | 'given'> {
  columns?: [string, Column][];
  only?: [string, string][];
  kinds?: [string, TableKind | 'skipped'][];
  dates?: Pick<Problem, 'startsOn' | 'endsOn'>;
}

/** Refuses with the first objection, and keeps all of them to be shown. */
export class SheetsRefused extends Refusal {
  constructor(readonly report: ImportReport) {
    super('bad-input', report.objections[0].sentence);
  }
}

export function choicesFrom(
  tables: Table[],
  { week, given, columns = [], only = [], kinds = [] }: SheetOptions,
): Choices {
  const chosen = tables.map((): TableChoices => ({ columns: {} }));
  const headers =
    columns.length + only.length > 0
      ? tables.map((table) => layoutOf(table, undefined, []).header.cells)
      : [];
  const placesOf = (name: string): [TableChoices, number][] => {
    const where = (isIt: (header: string, column: number) => boolean): [TableChoices, number][] =>
      headers.flatMap((cells, table) =>
        cells.flatMap((header, column): [TableChoices, number][] =>
          isIt(header, column) ? [[chosen[table], column]] : [],
        ),
      );
    const named = where((header) => foldHeader(header) === foldHeader(name));
    const places = named.length > 0 ? named : where((_, column) => columnLetters(column) === name);
    if (places.length === 0)
      throw badInput('sheets.cli.unknownColumn', {
        name,
        names: [...new Set(headers.flat())].filter(Boolean).slice(0, 40),
      });
    return places;
  };
  for (const [name, field] of columns)
    for (const [table, column] of placesOf(name)) table.columns[column] = field;
  for (const [name, value] of only)
    for (const [table, column] of placesOf(name))
      table.only = {
        ...table.only,
        [column]: value === '*' ? [] : [...(table.only?.[column] ?? []), value],
      };
  for (const [name, kind] of kinds) {
    const named = chosen.filter((_, position) => tables[position].name.endsWith(name));
    if (named.length === 0)
      throw badInput('sheets.cli.unknownTable', { name, names: tables.map((table) => table.name) });
    for (const table of named) table.kind = kind;
  }
  return { tables: { ...Object.fromEntries(chosen.entries()) }, meanings: [], week, given };
}

function withFlag(
  { sentence, table, columns, options, assumed }: Question,
  { tables }: ImportReport,
): Sentence {
  const name = tables[table].columns[columns[0]].header || columnLetters(columns[0]);
  const flags = options
    .filter((field) => field !== assumed)
    .map((field) => `--column "${name}=${field}"`);
  return { key: 'sheets.cli.answerWith', values: { question: sentence, flags: flags.join(', ') } };
}

/** All that the preview shows, line by line. */
export function linesOf(report: ImportReport): Sentence[] {
  const { tables, week, summary, questions, given } = report;
  const asked = new Map(
    questions.map((question) => [question.sentence, withFlag(question, report)]),
  );
  const read = tables.flatMap(({ name, kind, rows, columns }): Sentence[] => {
    if (!kind) return [];
    const shown = columns.filter(({ field, samples }) => field !== 'ignored' && samples.length > 0);
    const lines = shown
      .filter(
        ({ field }, position) =>
          !field.startsWith('grid') ||
          shown.findIndex((other) => other.field === field) === position,
      )
      .map(({ header, field, samples: [{ text, understood }] }): Sentence => {
        const values = {
          header,
          field: { key: `sheets.fields.${field}` },
          text: text.replaceAll('\n', ' / '),
        };
        return understood === null || understood === text
          ? { key: 'sheets.cli.column', values }
          : { key: 'sheets.cli.columnAs', values: { ...values, understood } };
      });
    return [
      { key: 'sheets.cli.table', values: { name, kind: { key: `sheets.kinds.${kind}` }, rows } },
      ...lines,
    ];
  });
  const weekLine: Sentence[] =
    week &&
    (week.isNew ||
      week.isUnfit ||
      (week.source === 'term' && tables.some(({ kind }) => kind === 'classes')))
      ? [
          {
            key:
              week.isUnfit && week.source === 'term' ? 'sheets.cli.weekUnfit' : 'sheets.cli.week',
            values: {
              days: week.week.days.map(({ name }) => name),
              periods: week.week.periods
                .map(({ name, startsAt, endsAt }) =>
                  startsAt && endsAt ? `${startsAt}–${endsAt}` : name,
                )
                .join(', '),
            },
          },
        ]
      : [];
  return [
    ...read,
    ...weekLine,
    ...(given.times === 'fixed' ? [{ key: 'sheets.cli.fixed' }] : []),
    ...report.skipped,
    ...report.warnings,
    ...questions.flatMap(({ sentence, assumed }) => (assumed ? (asked.get(sentence) ?? []) : [])),
    ...(summary ? [summary] : []),
    ...report.suspects,
    ...report.objections.map(({ sentence }) => asked.get(sentence) ?? sentence),
  ];
}
