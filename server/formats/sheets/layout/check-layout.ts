import { distance } from 'fastest-levenshtein';
import type { Sentence } from '@/domain/sentence';
import {
  type Column,
  type Field,
  READ_IN,
  type TableChoices,
  type TableKind,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import type { Reporter } from '../reporter';
import { columnLetters } from '../table';
import { spellingsOf } from './headers';
import { isClock, isDays, isPerson, isTimes } from './looks';
import { REPEATABLE } from './assign-fields';
import type { ColumnEvidence } from './evidence';

/** A table needs one field of each group. */
const NEEDED: Record<TableKind, Field[][]> = {
  periods: [['start']],
  rooms: [['room']],
  contracts: [['contract']],
  professors: [['professor']],
  studentSets: [['students']],
  subjects: [['subject', 'code']],
  classes: [['subject', 'code']],
  preferences: [
    ['professor', 'email'],
    ['subject', 'code', 'choice'],
    ['level', 'lab', 'rank', 'score', 'choice'],
  ],
  grid: [
    ['professor', 'email', 'subject'],
    ['gridLevel', 'gridLab', 'gridRank', 'gridScore'],
  ],
  timetable: [
    ['subject', 'code', ...WEEK_GRID_FIELDS],
    ['day', 'sigaa', 'start', 'times'],
  ],
};

/** Values that suggest a field, but not enough to read it unasked. */
const UNSURE_SIGNS: Partial<Record<Field, (text: string) => boolean>> = {
  professor: (text) =>
    text.includes(' ') &&
    isPerson(text) &&
    !/^(dep|coord|curso|inst|fac|centro|campus|ci[eê]n|eng)/i.test(text),
  class: (text) => /^(T\d\d?[A-Z]?|0\d)$/.test(text),
  room: (text) =>
    /^(sala|lab|room|aud|anf|bl)\p{L}*\b|^\p{Lu}[\p{Lu}_]*[-:. ]+\d{1,3}$/iu.test(text),
};

const labelOf = (field: Column): Sentence => ({ key: `sheets.fields.${field}` });

function nearlyNamed(
  { header, isNamed }: ColumnEvidence,
  fields: readonly Field[],
): Field | undefined {
  const { words } = header;
  if (words.length < 5 || isNamed) return undefined;
  return fields.find((field) =>
    spellingsOf(field).some((spelling) => distance(words, spelling) <= (words.length > 7 ? 2 : 1)),
  );
}

function checkIgnored(reporter: Reporter, kind: TableKind, column: number): void {
  const { evidence, settled, body, header } = reporter.layout;
  const own = evidence[column];
  const { text } = own;
  const absent = READ_IN[kind].filter((field) => !reporter.has(field));
  const meant = settled.has(column) ? undefined : nearlyNamed(own, absent);
  if (meant)
    return reporter.ask(
      { key: 'sheets.misspeltHeader', values: { text, meant: labelOf(meant) } },
      { columns: [column], options: [meant, 'ignored'] },
    );
  if (!body.some(({ cells }) => cells.at(column)) || (text === '' && header.cells[column] !== ''))
    return;
  reporter.note('skipped', 'sheets.ignoredColumn', { text: text || columnLetters(column) });
  if (settled.has(column) || own.values.length === 0) return;
  const named = absent.find((field) => own.header.spelt.includes(field));
  const likely =
    own.isNamed || kind === 'rooms'
      ? undefined
      : absent.find((field) => UNSURE_SIGNS[field] && own.mostly(UNSURE_SIGNS[field]));
  const isOffering = ['classes', 'timetable', 'subjects'].includes(kind);
  const seemsTimes =
    own.share((value) => isTimes(value) || isClock(value) || (value.length > 2 && isDays(value))) >=
      0.3 && own.values.some((value) => /\D/.test(value));
  const namesTimes =
    /\b(horarios?|schedule|times?|dias?|days?)\b/.test(own.header.words) &&
    !reporter.has('start', 'times', 'sigaa');
  const namesEnds =
    /\b(hora|time)\b/.test(own.header.words) && own.mostly(isClock) && !reporter.has('end');
  if (
    isOffering
      ? seemsTimes || namesTimes || namesEnds
      : seemsTimes && namesTimes && kind !== 'periods'
  )
    reporter.remark('suspects', 'sheets.timesUnread', {
      text: text || columnLetters(column),
      example: own.values[0],
    });
  else if (likely && !named)
    reporter.ask(
      {
        key: 'sheets.mayBe',
        values: {
          text: text || columnLetters(column),
          field: labelOf(likely),
          example: own.values[0],
        },
      },
      { columns: [column], options: [likely, 'ignored'], assumed: 'ignored' },
    );
  else if (named)
    reporter.ask(
      {
        key: 'sheets.valuesDisagree',
        values: { text, field: labelOf(named), example: own.values[0] },
      },
      { columns: [column], options: [named, 'ignored'], assumed: 'ignored' },
    );
}

function askDoubts(reporter: Reporter): void {
  const { doubts, evidence, columns, settled, kind } = reporter.layout;
  for (const { column, options, isTie } of doubts) {
    const values = {
      field: labelOf(options[0]),
      other: columnLetters(Math.max(0, columns.indexOf(options[0]))),
      example: evidence[column].values.at(0) ?? '',
    };
    if (isTie)
      reporter.ask({ key: 'sheets.repeatedColumn', values }, { columns: [column], options });
    else
      reporter.ask(
        { key: 'sheets.byValues', values },
        { columns: [column], options, assumed: options[0] },
      );
  }
  const owners = columns.flatMap((field, column) =>
    field === 'gridRoom' || field === 'gridStudents' ? column : [],
  );
  if (owners.length > 0 && !settled.has(owners[0]))
    reporter.ask(
      {
        key: 'sheets.roomsOrStudents',
        values: { text: evidence[owners[0]].text, field: columns[owners[0]] },
      },
      { columns: owners, options: ['gridRoom', 'gridStudents'], assumed: columns[owners[0]] },
    );
  const size = columns.indexOf('size');
  if (size !== -1 && !settled.has(size) && evidence[size].header.spelt.includes('students'))
    reporter.ask(
      { key: 'sheets.countOrSets' },
      { columns: [size], options: ['size', 'students'], assumed: 'size' },
    );
  const lessons = columns.indexOf('lessons');
  if (
    lessons !== -1 &&
    kind &&
    !settled.has(lessons) &&
    !reporter.has('hours', 'termHours', 'duration') &&
    evidence[lessons].share((text) => Number(text) >= 4) >= 0.5
  )
    reporter.ask(
      { key: 'sheets.lessonsOrHours' },
      { columns: [lessons], options: ['lessons', 'hours'], assumed: 'lessons' },
    );
}

/** Several terms in one sheet would be laid over each other. */
function requireOneTerm(reporter: Reporter, chosen: TableChoices | undefined): void {
  const { columns, evidence, body } = reporter.layout;
  columns.forEach((field, column) => {
    if (field !== 'term' || chosen?.only?.[column]) return;
    const terms = [...new Set(body.flatMap(({ cells }) => cells.at(column) || []))];
    if (terms.length > 1)
      reporter.refuse(column, 'sheets.severalTerms', {
        text: evidence[column].text,
        terms: terms.slice(0, 6),
        first: terms[0],
      });
  });
}

/** Asks about columns in doubt, objects to those that cannot be read, and lists what is passed over. */
export function checkLayout(
  reporter: Reporter,
  kind: TableKind,
  chosen: TableChoices | undefined,
): void {
  const { header, columns, asides, notes, doubts } = reporter.layout;
  askDoubts(reporter);
  reporter.inRow(header, () => {
    columns.forEach((field, column) => {
      if (field === 'ignored' && !doubts.some((doubt) => doubt.column === column))
        reporter.at(column, () => checkIgnored(reporter, kind, column));
      else if (!REPEATABLE.includes(field) && columns.indexOf(field) < column)
        reporter.refuse(column, 'sheets.repeatedColumn', {
          field: labelOf(field),
          other: columnLetters(columns.indexOf(field)),
        });
    });
    const lacking = NEEDED[kind].find((group) => !reporter.has(...group));
    if (lacking) reporter.refuse(-1, 'sheets.missingColumn', { field: labelOf(lacking[0]) });
    requireOneTerm(reporter, chosen);
  });
  for (const row of asides) reporter.inRow(row, () => reporter.note('skipped', 'sheets.notData'));
  for (const row of notes)
    reporter.inRow(row, () =>
      reporter.note('skipped', 'sheets.note', { text: row.cells.find(Boolean) ?? '' }),
    );
}
