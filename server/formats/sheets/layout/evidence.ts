// How well each field would suit a column, by its header and by its values.
import { isNoTime } from '@/domain/written/times';
import { type Header, type HeaderReading, readHeader } from './headers';
import { isDays, isTimes, LOOKS } from './looks';
import type { TableRow } from '../table';

/** How many of a table's rows, and of a column's values, are looked at. */
const SAMPLE_ROWS = 400;
const SAMPLE_VALUES = 40;
/** The start of a longer value shows as well what it is. */
const LONGEST_VALUE = 1000;

/** What a header is worth, if it is a field's very name, suggests it, or says nothing. */
export const SPELT = 3;
export const HINTED = 2;
export const UNNAMED = 1;
/** The share of values that must agree with a hint; and with no hint at all. */
export const AGREEING = 0.6;
export const TELLING = 0.85;

/** Values that show what they are under any header. */
const TELLERS: Partial<Record<Header, (text: string) => boolean>> = {
  times: isTimes,
  day: (text) => text.length > 2 && isDays(text),
  email: LOOKS.email,
};

/** Columns that are read by their header whatever they hold, so that a bad cell is objected to. */
const TRUSTED: readonly Header[] = [
  ...([
    'name',
    'professor',
    'email',
    'active',
    'subject',
    'code',
    'class',
    'students',
    'size',
    'lessons',
    'lesson',
    'duration',
  ] as const),
  ...([
    'room',
    'capacity',
    'building',
    'lab',
    'level',
    'timestamp',
    'day',
    'start',
    'sigaa',
    'id',
  ] as const),
  ...(['hours', 'leastHours', 'mostHours', 'times', 'end'] as const),
];

/** All that is known of one column. */
export class ColumnEvidence {
  readonly header: HeaderReading;
  readonly scores = new Map<Header, number>();

  constructor(
    readonly text: string,
    /** Distinct, and none empty. */
    readonly values: string[],
  ) {
    this.header = readHeader(text);
    this.values = values.filter((value) => !isNoTime(value) && !value.startsWith('#'));
    const { spelt, hinted } = this.header;
    for (const [field, tells] of Object.entries(TELLERS))
      if (spelt.length === 0 && this.values.length > 0 && this.share(tells) >= TELLING)
        this.scores.set(field as Header, UNNAMED);
    for (const field of [...hinted, ...spelt]) {
      const look = LOOKS[field];
      const fit = look && this.values.length > 0 ? this.share(look) : AGREEING;
      // Values that are plainly something else outweigh the header.
      if (spelt.includes(field) && (fit > 0 || TRUSTED.includes(field)))
        this.scores.set(field, fit < 0.3 ? HINTED : SPELT + fit);
      else if (fit >= AGREEING)
        this.scores.set(field, HINTED + (this.values.length > 0 ? fit * 0.9 : 0));
    }
    // Of two headers that agree as well with their values, the narrower is meant.
    for (const field of [
      'outsideId',
      'classCount',
      'share',
      'leastHours',
      'mostHours',
      'enrolled',
      'credits',
      'end',
      'number',
      'avoided',
      'parent',
    ] as const)
      if (this.scores.has(field)) this.scores.set(field, (this.scores.get(field) ?? 0) + 0.05);
    // One figure shows no scale, and is likelier a slip among levels.
    if (spelt.includes('level') && this.values.length === 1 && this.values[0] !== '1')
      this.scores.delete('rank');
    if (this.header.ordinal === undefined && !/s$/.test(this.header.words))
      this.scores.delete('choice');
  }

  share(look: (text: string) => boolean): number {
    return this.values.length === 0 ? 0 : this.values.filter(look).length / this.values.length;
  }

  mostly(look: (text: string) => boolean): boolean {
    return this.share(look) >= AGREEING;
  }

  may(...fields: Header[]): boolean {
    return fields.some((field) => this.scores.has(field));
  }

  get best(): Header | undefined {
    return [...this.scores].sort(([, some], [, other]) => other - some).at(0)?.[0];
  }

  get isNamed(): boolean {
    return this.header.spelt.length + this.header.hinted.length > 0;
  }
}

/** Rows from all over a table, since its first may be all of one sort. */
export function sampleOf<Row>(rows: Row[]): Row[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, position) => position % step === 0);
}

export function evidenceOf(headers: string[], rows: TableRow[]): ColumnEvidence[] {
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
          values.add(cells[column].slice(0, LONGEST_VALUE));
    return new ColumnEvidence(text, [...values]);
  });
}

/** A run of initials, M T W R F or S T Q Q S, is the days of the week. */
export function withDayNames(headers: string[]): string[] {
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
