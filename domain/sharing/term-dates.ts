import type { BookedTime } from '../booking';
import { type ClassWeeks, TermCalendar, WEEK_PATTERNS } from '../class-weeks';
import { groupBy } from '../names';
import type { Class, Problem } from '../problem';
import { ALL_WEEKDAYS } from './weekly-times';

export type Dated = Pick<Problem, 'startsOn' | 'endsOn' | 'holidays'>;

const EVERY_DAY = {
  days: ALL_WEEKDAYS.map((weekday) => ({ id: String(weekday), name: '', weekday })),
  periods: [],
};

export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

export function hasDates({ startsOn, endsOn }: Omit<Dated, 'holidays'>): boolean {
  return startsOn !== null && endsOn !== null;
}

/** The dates on which a term's weekly lessons fall, which is how two terms are compared. */
export class TermDates {
  private readonly calendar: TermCalendar;
  private readonly byWeekday: Map<number, string[]>;
  private readonly known = new Map<string, string[]>();

  constructor(readonly term: Dated & { classes?: Class[] }) {
    const { startsOn, endsOn, holidays, classes = [] } = term;
    this.calendar = new TermCalendar({ startsOn, endsOn, week: EVERY_DAY, classes });
    const taught = this.calendar
      .datesOf('all')
      .filter((date) => !holidays.some(({ from, to }) => from <= date && date <= to));
    this.byWeekday = groupBy(taught, weekdayOf);
  }

  /** Holidays are left out. */
  of(weekday: number, weeks: ClassWeeks): string[] {
    const key = `${weekday} ${JSON.stringify(weeks)}`;
    const dates =
      this.known.get(key) ??
      (this.byWeekday.get(weekday) ?? []).filter((date) => this.calendar.meetsOn(weeks, date));
    this.known.set(key, dates);
    return dates;
  }

  /** A term without dates may be running on any. */
  includes(weeks: ClassWeeks, date: string): boolean {
    return !hasDates(this.term) || this.calendar.meetsOn(weeks, date);
  }

  /** Whether a class of these weeks would be held on any date of the booking. */
  meets(weeks: ClassWeeks, booked: BookedTime): boolean {
    const dates = this.of(booked.weekday, weeks);
    if (booked.weeks === 'all') return dates.length > 0;
    const taken = this.of(booked.weekday, booked.weeks);
    return dates.some((date) => taken.includes(date));
  }

  /** Another term's weeks as this one would say them; null if they have no date in common. */
  translate(other: TermDates, weekday: number, weeks: ClassWeeks): ClassWeeks | null {
    if (typeof weeks === 'string' && !(hasDates(this.term) && hasDates(other.term))) return weeks;
    if (!hasDates(this.term)) return 'all';
    const theirs = new Set(other.of(weekday, weeks));
    const isTheirs = (date: string): boolean =>
      typeof weeks === 'string' || hasDates(other.term)
        ? theirs.has(date)
        : other.calendar.meetsOn(weeks, date);
    const ours = this.of(weekday, 'all');
    const common = ours.filter(isTheirs).join();
    if (common === '') return null;
    const pattern = WEEK_PATTERNS.find((one) => this.of(weekday, one).join() === common);
    if (pattern) return pattern;
    const ranges: { from: string; to: string }[] = [];
    ours.forEach((date, position) => {
      if (!isTheirs(date)) return;
      const last = ranges.at(-1);
      if (last && last.to === ours[position - 1]) last.to = date;
      else ranges.push({ from: date, to: date });
    });
    return ranges;
  }

  /** How much of another term's weekly load counts here: all of it, unless it runs for under half of this one. */
  weightOf({ startsOn, endsOn }: Dated): number {
    if (!startsOn || !endsOn || !hasDates(this.term)) return 1;
    const share = this.calendar.shareOf([{ from: startsOn, to: endsOn }]);
    return share > 0.5 ? 1 : share;
  }
}
