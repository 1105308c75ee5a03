import { hoursOf, minutesOf, runsOn } from './clock';
import { foldName } from './names';
import { badInput, isRefusal } from './refusal';
import { Sigaa } from './sigaa';
import type { ClosedSlots } from './timetable-view';
import type { Slot, Week } from './week';
import { weekdaysOf } from './weekdays';
import {
  clockText,
  type DayMention,
  type Meeting,
  readMeetings,
  type TimeOfDay,
} from './written/times';

/** A lesson that ends this little before its period does, as at 09:50, still fills it. */
const SLACK_MINUTES = 10;

/** Periods of one day, by position. */
export interface Span {
  day: number;
  first: number;
  /** Undefined where only the start was said. */
  count?: number;
}

/** Finds written days and times in a week. */
export class WeekFit {
  /** Whether each period lasts about the teaching hours that it counts as. */
  readonly isEven: boolean;
  private readonly weekdays: (number | null)[];
  private readonly sigaa: Sigaa;
  private readonly clocks: { start: number; end: number }[];
  /** By day. Rows that say the same share their times. */
  private readonly known = new Map<TimeOfDay, (Span[] | undefined)[]>();

  /** A time must end with a period, or `near` its end; or it takes all the periods that it may `overlap`. */
  constructor(
    readonly week: Week,
    closed: ClosedSlots[],
    private readonly matching: 'exact' | 'near' | 'overlap' = 'near',
  ) {
    this.weekdays = weekdaysOf(week);
    this.sigaa = new Sigaa(week, closed);
    const starts = week.periods.map(({ startsAt }) => (startsAt ? minutesOf(startsAt) : NaN));
    this.clocks = week.periods.map(({ endsAt }, position) => ({
      start: starts[position],
      end: endsAt ? minutesOf(endsAt) : (starts.at(position + 1) ?? NaN),
    }));
    this.isEven = this.clocks.every(({ start, end }, position) => {
      const minutes = (end - start) / hoursOf(week.periods[position]);
      return !(minutes < 40 || minutes > 65);
    });
  }

  /** One for each run of periods that a lesson may span. */
  spansOf({ day, time }: Meeting): Span[] {
    const position = this.dayOf(day);
    const days = this.known.get(time) ?? [];
    this.known.set(time, days);
    return (days[position] ??= this.periodsOf(position, time).map((span) => ({
      day: position,
      ...span,
    })));
  }

  holds(meeting: Meeting): boolean {
    try {
      return this.spansOf(meeting).length > 0;
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
  }

  slotOf({ day, first }: Span): Slot {
    return { day: this.week.days[day].id, period: this.week.periods[first].id };
  }

  /** The lessons of a text such as 24M12 or "Mon 8:00-10:00". A start alone is one period. */
  lessonsAt(text: string): { start: Slot; duration: number }[] {
    return readMeetings(text)
      .flatMap((meeting) => this.spansOf(meeting))
      .map((span) => ({ start: this.slotOf(span), duration: span.count ?? 1 }));
  }

  /** How many periods a lesson may take from this one, up to so many minutes. */
  periodsWithin(first: number, minutes: number): number {
    const end = this.clocks[first].start + minutes + SLACK_MINUTES;
    let count = 1;
    while (runsOn(this.week, first + count - 1) && this.clocks[first + count].end <= end) count++;
    return count;
  }

  hasDay(day: DayMention): boolean {
    return this.findDay(day) !== undefined;
  }

  private findDay({ weekday, name }: DayMention): number | undefined {
    const { days } = this.week;
    const only = this.weekdays.indexOf(weekday ?? 0);
    if (name === undefined && only !== -1 && only === this.weekdays.lastIndexOf(weekday ?? 0))
      return only;
    const exact = days.findIndex((day) => day.name === name);
    if (exact !== -1) return exact;
    const alike = days.flatMap((day, position) =>
      name !== undefined && foldName(day.name) === foldName(name) ? position : [],
    );
    const found =
      alike.length > 0
        ? alike
        : days.flatMap((_, day) => (this.weekdays[day] === weekday ? day : []));
    return found.length === 1 ? found[0] : undefined;
  }

  private dayOf(day: DayMention): number {
    const position = this.findDay(day);
    if (position !== undefined) return position;
    throw badInput('sheets.notADay', {
      text: day.name ?? { key: `weekdayAbbreviations.${day.weekday}` },
      names: this.week.days.map(({ name }) => name),
    });
  }

  private periodsOf(day: number, time: TimeOfDay): Omit<Span, 'day'>[] {
    const { periods } = this.week;
    const { name, slots, start, end } = time;
    const named =
      periods.find((period) => period.name === name) ??
      periods.find((period) => name !== undefined && foldName(period.name) === foldName(name));
    // A period called "08:00-10:00" or "M1" says where a lesson starts, and not how long it is.
    if (named) return [{ first: periods.indexOf(named) }];
    if (slots) return this.runsOf(this.bySlots(day, slots, time.code));
    const names = periods.map((period) => period.name);
    const first =
      this.matching === 'overlap'
        ? this.clocks.findIndex((clock) => start !== undefined && clock.end > start)
        : this.clocks.findIndex((clock) => clock.start === start);
    if (first === -1)
      throw badInput('sheets.notAPeriod', { text: name ?? clockText(start ?? 0), names });
    if (end === undefined) return [{ first }];
    const last = this.clocks.findLastIndex((clock) => clock.start < end);
    // The last period of a week may have been given no end.
    const slack = { exact: 0, near: SLACK_MINUTES, overlap: Infinity }[this.matching];
    if (Math.abs(this.clocks[last].end - end) > slack)
      throw badInput('sheets.notAPeriodEnd', { text: clockText(end), names });
    return this.runsOf(
      Array.from({ length: Math.max(1, last - first + 1) }, (_, offset) => first + offset),
    );
  }

  private bySlots(day: number, slots: string[], code: string | undefined): number[] {
    const digit = ((this.weekdays[day] ?? 0) % 7) + 1;
    const filled = this.sigaa.slotsOf(slots.map((slot) => `${digit}${slot}`).join(' '));
    if (!filled) throw badInput('sheets.notASigaaCode', { text: code ?? slots.join(' ') });
    return filled
      .filter((slot) => slot.day === this.week.days[day].id)
      .map((slot) => this.week.periods.findIndex(({ id }) => id === slot.period));
  }

  private runsOf(positions: number[]): { first: number; count: number }[] {
    const runs: { first: number; count: number }[] = [];
    for (const position of positions) {
      const last = runs.at(-1);
      if (last && last.first + last.count === position && runsOn(this.week, position - 1))
        last.count++;
      else runs.push({ first: position, count: 1 });
    }
    return runs;
  }
}
