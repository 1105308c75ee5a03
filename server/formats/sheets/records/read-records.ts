import type { ClassWeeks } from '@/domain/class-weeks';
import { LIMITS } from '@/domain/limits';
import { isRefusal } from '@/domain/refusal';
import { type Column, type TableKind, WEEK_GRID_FIELDS } from '@/domain/sheet-import';
import { isNoTime } from '@/domain/written/times';
import type { BodyRow } from '../layout/sort-rows';
import { isCode, isElective, isPerson, isSection, LOOKS } from '../layout/looks';
import { LEAST_TERM_HOURS } from '../layout/settle-fields';
import type { Reporter } from '../reporter';
import { AnswerColumns } from './answers';
import { type CellContext, contentOf, parserOf, PARSERS } from './cells';
import { settleCodes } from './codes';
import { dateStyleOf, readWeeksIn } from './dates';
import type { SheetRecord } from './record';
import { TimeColumns } from './row-times';
import { gridRecordsOf, isBreak } from './week-grid';

const REMARK =
  /^(\*|obs|not[ae]s?\b|legenda|aten[cç][aã]o|confirm|verific|ver\b|check|atualizad|updated|fonte\b)|[.:!?]$/i;
const DATED: readonly Column[] = ['weeks', 'firstDate', 'lastDate', 'times', 'start', 'sigaa'];
/** The longest that a lesson is taken to last, where only starts are given. */
const USUAL_LESSON_MINUTES = 120;

/** Turns one table's rows into records. */
class RecordReader {
  private readonly context: Omit<CellContext, 'header'>;
  private readonly times: TimeColumns;
  private readonly answers: AnswerColumns;
  /** For each column with a parser of its own. Most values come many times over. */
  private readonly parsers: ((text: string) => unknown)[] = [];
  private readonly isOffering: boolean;
  /** Whether nearly every row says more than a name. */
  private readonly areRowsFull: boolean;
  private last?: SheetRecord;

  constructor(
    private readonly reporter: Reporter,
    kind: TableKind,
    private readonly isText: boolean,
    year: number | undefined,
  ) {
    const { columns, body, header } = reporter.layout;
    const dated = columns.flatMap((field, column) =>
      DATED.includes(field) ? body.map(({ cells }) => cells.at(column) ?? '') : [],
    );
    this.context = { kind, dates: dateStyleOf(new Set(dated), year) };
    this.times = new TimeColumns(reporter);
    this.answers = new AnswerColumns(reporter);
    this.answers.ask();
    const full = body.filter(
      ({ cells }) =>
        columns.filter((field, column) => field !== 'ignored' && cells.at(column)).length > 1,
    );
    this.areRowsFull = full.length * 3 >= body.length * 2;
    this.isOffering = kind === 'classes' || kind === 'timetable';
    columns.forEach((field, column) => {
      const parse = parserOf(field);
      const known = new Map<string, unknown>();
      const context = { ...this.context, header: header.cells[column] };
      if (parse)
        this.parsers[column] = (text) =>
          known.get(text) ?? known.set(text, parse(text, context)).get(text);
    });
  }

  read(row: BodyRow): SheetRecord[] {
    const { reporter } = this;
    this.checkMargin(row);
    if (this.isNote(row)) return [];
    const record = this.cellsOf(row);
    if (reporter.has(...WEEK_GRID_FIELDS)) return gridRecordsOf(record, reporter, this.times);
    if (this.context.kind === 'periods') record.time = this.times.timeIn(row);
    if (this.isOffering && isBreak(record.subject ?? '')) return [];
    if (this.isOffering) this.addTimes(record);
    if (record.subject?.includes('; '))
      reporter.at('subject', () =>
        reporter.note('warnings', 'sheets.oneSubject', { name: record.subject ?? '' }),
      );
    if (this.context.kind === 'preferences' || this.context.kind === 'grid')
      record.answers = this.answers.read(record);
    settleCodes(record);
    return [(this.last = this.isOffering ? this.continued(record) : record)];
  }

  /** Text past the last header is a note, unless it could be a value that a stray separator pushed along. */
  private checkMargin({ cells }: BodyRow): void {
    const { reporter } = this;
    const { columns } = reporter.layout;
    const column = cells.findIndex((text, at) => at >= columns.length && text !== '');
    if (column === -1) return;
    const [text, last] = [cells[column], columns[columns.length - 1]];
    const look =
      { professor: isPerson, class: isSection }[last as string] ??
      (last === 'ignored' ? undefined : LOOKS[last]);
    if (
      this.isText &&
      column === columns.length &&
      !REMARK.test(text) &&
      !/^\p{Ll}+ \p{Ll}/u.test(text) &&
      (look?.(text.slice(0, LIMITS.nameLength)) ?? true)
    )
      reporter.refuse(column, 'sheets.pastHeader', { text });
    reporter.at(column, () => reporter.note('skipped', 'sheets.note', { text }));
  }

  /** A line of text under or inside a table, or a row that has nothing in the columns that are read. */
  private isNote({ cells }: BodyRow): boolean {
    const { columns } = this.reporter.layout;
    const filled = columns.flatMap((field, column) =>
      field !== 'ignored' && cells.at(column) ? column : [],
    );
    const text = cells.at(filled.at(0) ?? cells.findIndex(Boolean)) ?? '';
    const field = columns[filled[0]];
    const isLone = filled.length === 1 && columns.filter((other) => other !== 'ignored').length > 2;
    const isBare =
      filled.length === 1 && (field === 'room' || field === 'subject') && this.areRowsFull;
    if (isBare && !REMARK.test(text))
      this.reporter.note('warnings', 'sheets.maybeHeading', { text, field });
    const isStray =
      this.isOffering &&
      !this.reporter.has(...WEEK_GRID_FIELDS) &&
      !['subject', 'professor', 'times'].includes(field) &&
      !isCode(text);
    if (filled.length > 0 && !(isLone && (REMARK.test(text) || isStray))) return false;
    this.reporter.note('skipped', 'sheets.note', { text });
    return true;
  }

  private cellsOf(row: BodyRow): SheetRecord {
    const { reporter } = this;
    const record: SheetRecord = { ...row.heading, row };
    reporter.layout.columns.forEach((field, column) => {
      const parse = this.parsers.at(column);
      const isNames = field === 'professor' || field === 'students' || field === 'room';
      if (!row.cells.at(column) || !(parse ?? isNames)) return;
      reporter.at(column, () => {
        const text = contentOf(row.cells[column]);
        if (
          text === '' ||
          (field !== 'professor' &&
            field !== 'class' &&
            /^(tb[ad]|n\/a|a definir|\?+)$/i.test(text))
        )
          return;
        if (field === 'partHours')
          record.partHours = (record.partHours ?? 0) + PARSERS.partHours(text);
        else if (parse)
          Object.assign(record, {
            [field]:
              field === 'stage' && (isElective(text) || /^0+$/.test(text)) ? '' : parse(text),
          });
        else if (isNames)
          record[field] =
            record[field] && reporter.layout.columns.indexOf(field) < column
              ? `${record[field]}; ${text}`
              : text;
      });
    });
    return record;
  }

  private addTimes(record: SheetRecord): void {
    const { reporter } = this;
    const { meetings, dates, rest } = this.times.read(record.row);
    record.meetings = meetings.map((meeting) => ({ ...meeting }));
    if (record.room && isNoTime(record.room)) record.room = undefined;
    const ranges = [...new Set(dates)];
    if (ranges.length > 0)
      record.weeks ??= reporter.at(meetings.at(0)?.column ?? -1, () =>
        readWeeksIn(ranges.join(';'), this.context.dates),
      );
    if (ranges.length > 1) reporter.note('warnings', 'sheets.datesJoined');
    if (record.firstDate ?? record.lastDate) {
      const [from, to] = [
        record.firstDate ?? reporter.refuse('firstDate', 'sheets.emptyCell'),
        record.lastDate ?? reporter.refuse('lastDate', 'sheets.emptyCell'),
      ];
      if (to < from) reporter.refuse('lastDate', 'problem.weeksBackwards');
      if (!record.weeks || record.weeks === 'all') record.weeks = [{ from, to }];
    }
    const weeks = rest === '' ? undefined : weeksIn(rest);
    if (weeks) record.weeks ??= weeks;
    else if (rest !== '') reporter.note('warnings', 'sheets.wordsBesideTime', { text: rest });
  }

  /** A cell that was merged down is saved in a text file as one cell and blanks under it. */
  private continued(record: SheetRecord): SheetRecord {
    const { last, reporter } = this;
    if ((record.subject ?? record.code) || !last) return record;
    reporter.note('warnings', 'sheets.continues', { row: last.row.number });
    const { subject, code, codes, stage, programme, students, hours, termHours, credits } = last;
    const same = record.class
      ? {}
      : { class: last.class, outsideId: last.outsideId, professor: last.professor };
    return {
      subject,
      code,
      codes,
      stage,
      programme,
      students,
      hours,
      termHours,
      credits,
      ...same,
      ...record,
    };
  }
}

function weeksIn(text: string): ClassWeeks | undefined {
  try {
    return readWeeksIn(text);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** A semester written once, beside the first of its rows, holds for those under it. */
function fillDown(records: SheetRecord[], field: 'stage' | 'programme', reporter: Reporter): void {
  const written = records.flatMap((record) => record[field] ?? []);
  const isOnce = new Set(written).size === written.length && written.length * 2 < records.length;
  if (!reporter.has(field) || !isOnce || records[0][field] === undefined) return;
  records.forEach((record, position) => (record[field] ??= records[position - 1][field]));
  reporter.remark('warnings', 'sheets.filledDown', { field: { key: `sheets.fields.${field}` } });
}

/** Hours of theory and of practice make a class's, where no column has the total. */
function addUpHours(records: SheetRecord[]): void {
  const areOfTerm = records.some(({ partHours = 0 }) => partHours >= LEAST_TERM_HOURS);
  for (const record of records) {
    if (!record.partHours || (record.hours ?? record.termHours)) continue;
    if (areOfTerm) record.termHours = record.partHours;
    else record.hours = [record.partHours];
  }
}

/** Where only starts are given, a lesson is taken to last until the table's next start. */
function guessLengths(records: SheetRecord[]): void {
  const open = records.flatMap(({ meetings = [] }) =>
    meetings.filter(({ time }) => time.start !== undefined && time.end === undefined),
  );
  const starts = [...new Set(open.map(({ time }) => time.start ?? 0))].sort(
    (first, second) => first - second,
  );
  const gaps = starts
    .slice(1)
    .map((start, position) => start - starts[position])
    .filter((gap) => gap >= 40);
  const isByPeriod = records.some(({ activity }) => activity);
  const minutes = Math.min(isByPeriod && gaps.length === 0 ? 60 : USUAL_LESSON_MINUTES, ...gaps);
  for (const { meetings = [], hours } of records) {
    const total = hours && meetings.length > 1 ? hours.reduce((sum, part) => sum + part, 0) : 0;
    const lengthOfHour = minutes < 60 ? minutes : 60;
    for (const meeting of meetings)
      meeting.minutes =
        total > 0 ? Math.max(1, Math.round(total / meetings.length)) * lengthOfHour : minutes;
  }
}

/** The typed records of a table. Rows that cannot be read are objected to, and left out. */
export function readRecords(
  reporter: Reporter,
  kind: TableKind,
  isText: boolean,
  year: number | undefined,
): SheetRecord[] {
  const reader = new RecordReader(reporter, kind, isText, year);
  const records = reporter.layout.body.flatMap(
    (row) => reporter.inRow(row, () => reader.read(row)) ?? [],
  );

  fillDown(records, 'stage', reporter);
  fillDown(records, 'programme', reporter);
  addUpHours(records);
  guessLengths(records);
  return records;
}
