import { z } from 'zod';
import { LIMITS } from './limits';
import type { Problem } from './problem';
import { weekdaysOf } from './weekdays';

export const WEEK_PATTERNS = ['all', 'first-half', 'second-half', 'odd', 'even'] as const;
type WeekPattern = (typeof WEEK_PATTERNS)[number];

/** The weeks in which a class meets: a pattern, or ranges of dates with both ends included. */
export const classWeeksSchema = z.union([
  z.enum(WEEK_PATTERNS),
  z
    .array(z.strictObject({ from: z.iso.date(), to: z.iso.date() }))
    .min(1)
    .max(LIMITS.details),
]);
export type ClassWeeks = z.infer<typeof classWeeksSchema>;

const DAY_MS = 86_400_000;
/** For a term without dates, in which only the patterns matter. */
const NOMINAL_TERM = { startsOn: '2001-01-01', endsOn: '2001-04-22' };
/** Spans are kept as one mask. */
const MOST_SPANS = 30;
/** Two years: a mistyped date must not make a term of millennia. */
const MOST_DAYS = 732;

const IN_WEEK: Record<WeekPattern, (week: number, weeks: number) => boolean> = {
  all: () => true,
  'first-half': (week, weeks) => week <= Math.ceil(weeks / 2),
  'second-half': (week, weeks) => week > Math.ceil(weeks / 2),
  odd: (week) => week % 2 === 1,
  even: (week) => week % 2 === 0,
};

/** Days since 1970-01-01, a Thursday. */
function dayNumber(date: string): number {
  return Date.parse(date) / DAY_MS;
}

function mondayOf(day: number): number {
  return day - ((((day + 3) % 7) + 7) % 7);
}

/** Which classes meet when. Week 1 is the one, from Monday, that holds the term's first day. */
export class TermCalendar {
  private readonly first: number;
  private readonly last: number;
  private readonly weekdays: (number | null)[];
  private teachingDates?: string[];

  /** A term without dates runs from its classes' first date to their last. */
  constructor(term: Pick<Problem, 'startsOn' | 'endsOn' | 'week' | 'classes'>) {
    const dates = term.classes
      .flatMap(({ weeks }) => (typeof weeks === 'string' ? [] : weeks))
      .flatMap(({ from, to }) => [from, to])
      .sort();
    const [startsOn, endsOn] = [term.startsOn ?? dates.at(0), term.endsOn ?? dates.at(-1)];
    const known = startsOn && endsOn && startsOn <= endsOn ? { startsOn, endsOn } : NOMINAL_TERM;
    this.first = dayNumber(known.startsOn);
    this.last = Math.min(dayNumber(known.endsOn), this.first + MOST_DAYS);
    this.weekdays = weekdaysOf(term.week);
  }

  meetsOn(weeks: ClassWeeks, date: string): boolean {
    if (typeof weeks !== 'string') return weeks.some(({ from, to }) => from <= date && date <= to);
    return IN_WEEK[weeks](this.weekOf(dayNumber(date)), this.weekOf(this.last));
  }

  /** The part of the term in which it meets. A half is a half, even of an odd number of weeks. */
  shareOf(weeks: ClassWeeks): number {
    if (typeof weeks === 'string') return weeks === 'all' ? 1 : 0.5;
    return this.datesOf(weeks).length / this.dates.length;
  }

  /** The term's teaching dates that lie in these weeks. */
  datesOf(weeks: ClassWeeks): string[] {
    return this.dates.filter((date) => this.meetsOn(weeks, date));
  }

  /**
   * Cuts the term into the spans in which the same classes run. Returns their number, and for each
   * of the given weeks a bit for each span that it is in.
   */
  spansOf(given: ClassWeeks[]): { count: number; masks: number[] } {
    if (given.every((weeks) => weeks === 'all')) return { count: 1, masks: given.map(() => 1) };
    const keys = given.map((weeks) => JSON.stringify(weeks));
    const kinds = [...new Map(keys.map((key, position) => [key, given[position]]))];
    const running = this.dates.map((date) =>
      kinds.flatMap(([key, weeks]) => (this.meetsOn(weeks, date) ? key : [])),
    );
    const spans = [...new Map(running.map((some) => [some.join(), some])).values()];
    // Beyond the limit neighbours are merged, which can only keep more classes apart.
    const merging = Math.ceil(spans.length / MOST_SPANS);
    const masks = new Map<string, number>();
    spans.forEach((some, span) => {
      for (const key of some) masks.set(key, (masks.get(key) ?? 0) | (1 << (span / merging)));
    });
    const count = Math.ceil(spans.length / merging);
    // In a term too short to have a second half, such a class is still kept from clashing.
    return { count, masks: keys.map((key) => masks.get(key) ?? 2 ** count - 1) };
  }

  private weekOf(day: number): number {
    return (mondayOf(day) - mondayOf(this.first)) / 7 + 1;
  }

  /** The term's dates on the weekdays that have lessons; holidays do not shorten anyone's load. */
  private get dates(): string[] {
    if (this.teachingDates) return this.teachingDates;
    const days = Array.from({ length: this.last - this.first + 1 }, (_, day) => this.first + day);
    const taught = days.filter((day) => this.weekdays.includes(day - mondayOf(day) + 1));
    return (this.teachingDates = (taught.length > 0 ? taught : days).map((day) =>
      new Date(day * DAY_MS).toISOString().slice(0, 10),
    ));
  }
}
