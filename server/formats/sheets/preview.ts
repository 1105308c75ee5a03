// What the preview shows of each table: its columns, and how their values were understood.
import { groupBy } from '@/domain/names';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import {
  type Column,
  type ColumnPreview,
  type TableKind,
  type TablePreview,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { readPeople } from '@/domain/written/people';
import { clockText, type DayMention, scanTimes, type TimeOfDay } from '@/domain/written/times';
import type { Layout } from './layout/layout';
import type { BodyRow } from './layout/sort-rows';
import { type CellContext, contentOf, PARSERS, parserOf } from './records/cells';
import { splitSubject } from './records/codes';
import { dateStyleOf } from './records/dates';
import { readLabNeed, readLevel } from './records/values';
import { readGridCell } from './records/week-grid';
import { oneLine } from './table';

const SAMPLES = 3;
const LONGEST_SAMPLE = 120;
const MOST_FILTER_VALUES = 300;

type Said = Sentence | string;

const joined = (parts: Said[], key = 'sheets.understood.and'): Said =>
  parts.length === 0
    ? { key: 'sheets.understood.nothing' }
    : parts.reduce((first, second) => ({ key, values: { first, second } }));

const describeDay = ({ weekday }: DayMention): Said => ({ key: `weekdayAbbreviations.${weekday}` });

function describeTime({ start = 0, end, slots }: TimeOfDay): string {
  return slots?.join(' ') ?? [start, ...(end ? [end] : [])].map(clockText).join('–');
}

function describeTimes(text: string): Said {
  const { pieces, dates, rest } = scanTimes(text);
  if (pieces.length === 0 && rest) return text;
  const parts = pieces.flatMap((piece): Said[] => {
    if ('days' in piece) return [joined(piece.days.map(describeDay))];
    if ('time' in piece) return [describeTime(piece.time)];
    return [
      joined(piece.meetings.map(({ day }) => describeDay(day))),
      describeTime(piece.meetings[0].time),
    ];
  });
  return joined([...parts.slice(0, 12), ...dates], 'sheets.understood.then');
}

function describePeople(text: string): Said {
  const people = readPeople(text, () => false).slice(0, 12);
  return joined(
    people.map(({ who, name, hours }) =>
      who === 'named'
        ? name + (hours ? ` (${hours}\u00a0h)` : '')
        : { key: `sheets.understood.${who}` },
    ),
    'sheets.understood.then',
  );
}

const yesOrNo = (value: boolean): Sentence => ({ key: value ? 'sheets.yes' : 'sheets.no' });
const figure = (key: string, count: number): Sentence => ({
  key: `sheets.understood.${key}`,
  values: { count },
});

const DESCRIBERS: Partial<Record<Column, (text: string, context: CellContext) => Said>> = {
  ...Object.fromEntries(
    ['day', 'start', 'end', 'times', 'sigaa'].map((field) => [field, describeTimes]),
  ),
  professor: (text, { kind }) =>
    kind === 'classes' || kind === 'timetable'
      ? describePeople(text)
      : readPeople(text, () => true)[0].name,
  subject: (text) => Object.values(splitSubject(oneLine(text))).join(' · '),
  ...Object.fromEntries(
    WEEK_GRID_FIELDS.map((field) => [
      field,
      (text: string): Said => Object.values(readGridCell(text)).join(' · '),
    ]),
  ),
  hours: (text) => ({
    key: 'sheets.understood.hours',
    values: { hours: PARSERS.hours(text).join('+') },
  }),
  termHours: (text) => figure('termHours', PARSERS.termHours(text)),
  credits: (text) => ({
    key: 'sheets.understood.hours',
    values: { hours: String(PARSERS.credits(text)) },
  }),
  lessons: (text) => figure('lessons', PARSERS.lessons(text)),
  size: (text) => figure('seats', PARSERS.size(text)),
  capacity: (text) => figure('seats', PARSERS.capacity(text)),
  toBeHired: (text) => yesOrNo(PARSERS.toBeHired(text)),
  active: (text) => yesOrNo(PARSERS.active(text)),
  roomType: (text) => ({
    key: 'sheets.understood.isLab',
    values: { answer: yesOrNo(PARSERS.roomType(text)) },
  }),
  lab: (text, context) =>
    context.kind === 'preferences'
      ? { key: `labNeeds.${readLabNeed(text)}` }
      : yesOrNo(PARSERS.lab(text, context) === 'all'),
  gridLab: (text) => ({ key: `labNeeds.${readLabNeed(text)}` }),
  level: (text) => ({ key: `levels.${readLevel(text)}` }),
  gridLevel: (text) => ({ key: `levels.${readLevel(text)}` }),
  shifts: (text) => joined(PARSERS.shifts(text).map((shift) => ({ key: `shifts.${shift}` }))),
  weeks: (text, context) => {
    const weeks = PARSERS.weeks(text, context);
    return typeof weeks === 'string'
      ? { key: `classWeeks.${weeks}` }
      : weeks.map(({ from, to }) => `${from} – ${to}`).join(', ');
  },
};

function understood(field: Column, text: string, context: CellContext): Said | null {
  if (field === 'ignored') return '';
  try {
    if (contentOf(text) === '') return joined([]);
    const value = DESCRIBERS[field]?.(text, context) ?? parserOf(field)?.(text, context);
    return typeof value === 'string' || DESCRIBERS[field] ? (value as Said) : oneLine(text);
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}

function columnPreview(
  layout: Layout,
  kind: TableKind,
  all: BodyRow[],
  column: number,
): ColumnPreview {
  const [header, field] = [layout.header.cells[column], layout.columns[column]];
  const isFilter = !field.startsWith('grid') && layout.columns.length <= 100;
  const counts = groupBy(
    (isFilter ? all : all.slice(0, 50)).flatMap(({ cells }) => cells.at(column) || []),
    String,
  );
  const texts = [...counts.keys()];
  const kept =
    layout.body === all
      ? texts
      : [...new Set(layout.body.slice(0, 1000).flatMap(({ cells }) => cells.at(column) || []))];
  const context = { kind, header, dates: dateStyleOf(texts.slice(0, 100), undefined) };
  // The shortest and the longest show more than the first three would.
  const byLength = kept
    .filter(({ length }) => length <= LONGEST_SAMPLE)
    .slice(0, 1000)
    .sort((first, second) => first.length - second.length);
  const samples = [
    ...new Set([
      ...byLength.filter((text) => text === kept[0]),
      ...byLength.slice(-1),
      ...byLength.slice(0, SAMPLES),
    ]),
  ].slice(0, SAMPLES);
  const canFilter =
    isFilter &&
    texts.length > 1 &&
    texts.length <= Math.min(MOST_FILTER_VALUES, field === 'term' ? Infinity : all.length / 2) &&
    texts.every(({ length }) => length <= LONGEST_SAMPLE);
  return {
    header,
    example: oneLine(kept.at(0) ?? '').slice(0, LONGEST_SAMPLE),
    field,
    samples: samples.map((text) => ({ text, understood: understood(field, text, context) })),
    ...(canFilter && { values: [...counts].map(([text, { length }]) => ({ text, rows: length })) }),
  };
}

/** `all` are the table's rows before any filter. */
export function previewOf(name: string, layout: Layout, all: BodyRow[]): TablePreview {
  return {
    name,
    kind: layout.kind,
    rows: layout.body.length,
    columns: layout.columns.map((_, column) =>
      columnPreview(layout, layout.kind ?? 'classes', all, column),
    ),
  };
}
