import { blockStarts, breakPeriodsOf, minutesOf, shiftOf } from '../clock';
import type { Meeting } from '../meetings';
import { groupBy } from '../names';
import type { TimetableView } from '../timetable-view';
import type { Period, Shift, Week } from '../week';
import { SATURDAY, weekdaysOf } from '../weekdays';

/** One shift, those that have lessons, or every period of the week. */
export type ShiftChoice = Shift | 'used' | 'all';

const MINUTES_WITHOUT_CLOCK = 60;

/** Along the axis, in minutes of teaching time: the gaps between periods take no room. */
export interface Extent {
  from: number;
  length: number;
}

export interface Column extends Extent {
  day: number;
  period: number;
  /** Of its slot in the week. */
  position: number;
  /** The largest thing that begins here. */
  starts: 'day' | 'shift' | 'block' | 'period';
}

export function lengthOf({ startsAt, endsAt }: Period): number {
  const minutes = startsAt && endsAt ? minutesOf(endsAt) - minutesOf(startsAt) : 0;
  return minutes > 0 ? minutes : MINUTES_WITHOUT_CLOCK;
}

/** Tells which slots to draw for these lessons. None of a lesson that shows is ever left out. */
export function slotTest(
  { week, closed }: Pick<TimetableView, 'week' | 'closed'>,
  lessons: Meeting[],
  choice: ShiftChoice,
): (day: number, period: number) => boolean {
  if (choice === 'all') return () => true;
  const shifts = week.periods.map(shiftOf);
  const breaks = breakPeriodsOf(week, closed);
  const periodsOf = ({ period, duration }: Meeting): number[] =>
    Array.from({ length: duration }, (_, offset) => period + offset);
  const shown = lessons.filter(
    (lesson) => choice === 'used' || periodsOf(lesson).some((period) => shifts[period] === choice),
  );
  const weekdays = weekdaysOf(week);
  // Weekdays fold together, so that they stay alike; Saturday often has a morning only.
  const byDay = week.days.map((_, day) => {
    const isWeekend = (weekdays[day] ?? 0) >= SATURDAY;
    const own = isWeekend ? shown.filter((lesson) => lesson.day === day) : shown;
    const used = new Set(own.flatMap(periodsOf));
    const open = new Set(choice === 'used' ? [...used].map((period) => shifts[period]) : [choice]);
    return { used, open };
  });
  return (day, period) =>
    byDay[day].used.has(period) ||
    (!breaks.has(week.periods[period].id) &&
      (lessons.length === 0 && choice === 'used' ? true : byDay[day].open.has(shifts[period])));
}

/** The week in one line, to scale. */
export class TimeAxis {
  readonly columns: Column[] = [];
  readonly length: number;
  private readonly byPosition: Map<number, Column>;

  constructor(
    readonly week: Week,
    isShown: (day: number, period: number) => boolean,
  ) {
    const { days, periods } = week;
    const blocks = blockStarts(week);
    let from = 0;
    for (const day of days.keys())
      for (const period of periods.keys()) {
        if (!isShown(day, period)) continue;
        const last = this.columns.at(-1);
        const isNewShift =
          last &&
          (last.period !== period - 1 ||
            shiftOf(periods[last.period]) !== shiftOf(periods[period]));
        const within = isNewShift ? 'shift' : blocks[period] ? 'block' : 'period';
        const length = lengthOf(periods[period]);
        const position = day * periods.length + period;
        const starts = last?.day === day ? within : 'day';
        this.columns.push({ day, period, position, from, length, starts });
        from += length;
      }
    this.length = from;
    this.byPosition = new Map(this.columns.map((column) => [column.position, column]));
  }

  /** Undefined unless all of it is on the axis. */
  extentOf({ day, period, duration }: Meeting): Extent | undefined {
    const start = day * this.week.periods.length + period;
    const [first, last] = [start, start + duration - 1].map((end) => this.byPosition.get(end));
    return first && last && { from: first.from, length: last.from + last.length - first.from };
  }

  get days(): (Extent & { day: number })[] {
    return [...groupBy(this.columns, ({ day }) => day)].map(([day, columns]) => ({
      day,
      from: columns[0].from,
      length: columns.reduce((sum, { length }) => sum + length, 0),
    }));
  }

  /** The times to write over the columns: as many as there is room for, blocks' starts first. */
  ticks(lengthOfText: (text: string) => number): { from: number; text: string }[] {
    const ends = new Map(this.days.map(({ day, from, length }) => [day, from + length]));
    const ticks: (Extent & { text: string })[] = [];
    for (const rank of ['day', 'shift', 'block'] as const)
      for (const { day, period, from, starts } of this.columns) {
        if (starts !== rank) continue;
        const { startsAt, name } = this.week.periods[period];
        const text = startsAt ?? name;
        const length = lengthOfText(text);
        const isClear = ticks.every(
          (other) => other.from + other.length <= from || from + length <= other.from,
        );
        if (isClear && from + length <= (ends.get(day) ?? 0)) ticks.push({ from, length, text });
      }
    return ticks;
  }

  /** These slots as runs of neighbours that have the same label. */
  runsOf(labelAt: (column: Column) => string | undefined): (Extent & { label: string })[] {
    const runs: (Extent & { label: string })[] = [];
    for (const column of this.columns) {
      const [label, last] = [labelAt(column), runs.at(-1)];
      if (label === undefined) continue;
      if (last?.label === label && last.from + last.length === column.from)
        last.length += column.length;
      else runs.push({ label, from: column.from, length: column.length });
    }
    return runs;
  }
}
