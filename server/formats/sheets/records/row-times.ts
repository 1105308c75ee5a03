import { isRefusal } from '@/domain/refusal';
import type { Column } from '@/domain/sheet-import';
import {
  isNoTime,
  joinClocks,
  meetingsOf,
  type ScannedTimes,
  scanTimes,
  type TimeOfDay,
  type TimePiece,
} from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';
import { isMark } from '../layout/looks';
import type { Reporter } from '../reporter';
import { oneLine, type TableRow } from '../table';
import { contentOf } from './cells';
import type { TimedMeeting } from './record';

const ROOM =
  /[([]?\b((?:sala|lab(?:orat[oó]rio|oratory)?|room|audit[oó]rio)\b\.? ?[\p{L}\d][\p{L}\d.-]*)[)\]]?/giu;

const KIND_OF_LESSON =
  /\([TP]\)|\b(te[oó]ri(a|ca)|pr[aá]tica|presencial|lec(ture)?|lab(?=\s*[:)]))\b/gi;

export interface RowTimes {
  meetings: TimedMeeting[];
  dates: string[];
  rest: string;
}

/** Reads a row's meetings from however many columns they are spread over. */
export class TimeColumns {
  private readonly order: number[];
  private readonly endOf = new Map<number, number>();
  private readonly codes: number;
  private readonly known = new Map<string, RowTimes>();

  constructor(private readonly reporter: Reporter) {
    const { columns, evidence } = reporter.layout;
    const holding = (...fields: Column[]): number[] =>
      columns.flatMap((field, column) => (fields.includes(field) ? column : []));
    // "Dia 2" goes with "Hora 2", wherever the two columns are.
    const rank = (column: number): number =>
      evidence[column].header.weekday ?? evidence[column].header.ordinal ?? 0;
    const byRank = (first: number, second: number): number =>
      rank(first) - rank(second) ||
      (rank(first) > 0 ? Number(columns[second] === 'day') - Number(columns[first] === 'day') : 0);
    const spelt = holding('day', 'start', 'times');
    const isPaired = holding('start').length > 1 || holding('day').length > 1;
    this.order = isPaired
      ? spelt.toSorted(byRank)
      : spelt.toSorted(
          (first, second) =>
            Number(columns[first] === 'start') - Number(columns[second] === 'start') ||
            byRank(first, second),
        );
    const starts = this.order.filter((column) => columns[column] === 'start');
    const ends = holding('end').toSorted(byRank);
    ends.forEach((end, position) => {
      const { weekday } = evidence[end].header;
      const start = weekday
        ? this.order.find((column) => evidence[column].header.weekday === weekday)
        : starts.at(position);
      if (start !== undefined) this.endOf.set(start, end);
    });
    this.codes = columns.indexOf('sigaa');
  }

  read({ cells }: TableRow): RowTimes {
    const used = [...this.order, ...this.endOf.values(), this.codes];
    const key = used.map((column) => cells[column]).join('\t');
    const times = this.known.get(key) ?? this.scan(cells);
    this.known.set(key, times);
    return times;
  }

  /** The time of day alone, for a period or a row of a week grid. */
  timeIn({ cells }: TableRow): TimeOfDay | undefined {
    const column = this.reporter.layout.columns.indexOf('start');
    if (column === -1) return undefined;
    const piece = this.reporter.at(column, () => this.piecesAt(cells, column).pieces).at(0);
    return piece && 'time' in piece ? piece.time : undefined;
  }

  private scan(cells: string[]): RowTimes {
    const { reporter } = this;
    const filled = this.order.filter(
      (column) => !isNoTime(reporter.at(column, () => contentOf(cells.at(column)))),
    );
    // In a list of lessons the code is the whole class's, and only repeats the days and times.
    const usesCode =
      filled.length === 0 && this.codes !== -1 && !(reporter.has('lesson') && reporter.has('day'));
    const columns = usesCode ? [this.codes] : filled;
    const rooms: string[] = [];
    const scans = columns.map((column) =>
      reporter.at(column, () => this.piecesAt(cells, column, rooms)),
    );
    const column =
      columns.findLast((at) => reporter.layout.columns[at] !== 'day') ?? columns.at(0) ?? -1;
    const meetings = reporter.at(column, () => meetingsOf(scans.flatMap(({ pieces }) => pieces)));
    const roomOf = (position: number): string | undefined =>
      rooms.length === meetings.length ? rooms[position] : rooms.at(0);
    return {
      meetings: meetings.map((meeting, position) => ({
        ...meeting,
        column,
        room: roomOf(position),
      })),
      dates: scans.flatMap(({ dates }) => dates),
      rest: scans
        .map(({ rest }) => rest)
        .join(' ')
        .trim(),
    };
  }

  private piecesAt(cells: string[], column: number, rooms: string[] = []): ScannedTimes {
    const { columns, evidence } = this.reporter.layout;
    const { weekday } = evidence[column].header;
    const text = contentOf(cells.at(column));
    const end = contentOf(cells[this.endOf.get(column) ?? -1]);
    const only = (...pieces: TimePiece[]): ScannedTimes => ({ pieces, dates: [], rest: '' });
    const days: TimePiece[] = weekday ? [{ days: [{ weekday }] }] : [];
    if (isNoTime(text) || (weekday && /^(0|n|no|n[aã]o|false)$/i.test(text))) return only();
    if (weekday && isMark(text)) return only(...days);
    if (!isNoTime(end)) return only(...days, { time: joinClocks(text, end) });
    // Brazil counts the days from 2, for segunda-feira.
    if (columns[column] === 'day' && /^[2-7]([ ,;/e]*[2-7])*$/.test(text))
      return only({
        days: [...text.matchAll(/\d/g)].map(([digit]) => ({
          weekday: Number(digit) - 1,
          name: text,
        })),
      });
    const name = oneLine(text);
    const isNameable = columns[column] === 'day' || columns[column] === 'start';
    const asName = only(columns[column] === 'day' ? { days: [{ name }] } : { time: { name } });
    try {
      const scanned = scanTimes(
        text
          .replace(KIND_OF_LESSON, ' ')
          .replace(ROOM, (_, room: string) => (rooms.push(room) ? ' ' : '')),
      );
      const [piece] = scanned.pieces;
      // A word that was not understood may have been a day, and a figure part of the time.
      const isUnclear =
        scanned.pieces.length + scanned.dates.length === 0 ||
        (scanned.rest !== '' && !isAside(scanned.rest, text));
      // A day or a period of the week may be called anything.
      if (isUnclear)
        return isNameable && scanned.pieces.length <= 1
          ? asName
          : this.reporter.refuse(column, 'sheets.times.notATime', { text });
      const pieces =
        isNameable && scanned.pieces.length === 1 ? [named(piece, name)] : scanned.pieces;
      return {
        ...scanned,
        pieces: pieces.every((other) => 'time' in other) ? [...days, ...pieces] : pieces,
      };
    } catch (error) {
      if (isRefusal(error) && isNameable && !/\d[:h]\d/.test(text)) return asName;
      throw error;
    }
  }
}

/** Words in brackets, or about which weeks, are no part of a day or a time. */
function isAside(rest: string, text: string): boolean {
  const bracketed = foldWords(text.match(/\([^()]*\)/g)?.join(' ') ?? '').split(' ');
  return (
    /metade|half|quinz|bimestre|semana|week/.test(rest) ||
    rest.split(' ').every((word) => !/\d/.test(word) && bracketed.includes(word))
  );
}

function named(piece: TimePiece, name: string): TimePiece {
  if ('time' in piece) return { time: { ...piece.time, name } };
  return 'days' in piece && piece.days.length === 1
    ? { days: [{ ...piece.days[0], name }] }
    : piece;
}
