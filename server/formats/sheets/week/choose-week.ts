import { hoursOf, minutesOf, shiftOf } from '@/domain/clock';
import type { Problem } from '@/domain/problem';
import { READY_WEEKS, readyWeek } from '@/domain/ready-weeks';
import type { WeekChoice, WeekPreview } from '@/domain/sheet-import';
import { guessSigaaSlots, Sigaa, SIGAA_SHIFTS } from '@/domain/sigaa';
import type { ClosedSlots } from '@/domain/timetable-view';
import type { Period, Week } from '@/domain/week';
import { WeekFit } from '@/domain/week-fit';
import { weekdaysOf } from '@/domain/weekdays';
import type { Say } from '@/server/presets/usual-week';
import { closedSlotsOf } from '@/server/solver/problem/view';
import type { SheetRecord, TimedMeeting } from '../records/record';
import {
  countedPeriods,
  ordinalOf,
  periodsAround,
  periodsOfSlots,
  type Stretch,
  stretchOfSlot,
} from './infer-week';

const DAY_IDS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const FRIDAY = 5;

export interface WeekRequest {
  term: Problem;
  /** Whether the term's week is only a stand-in, which nobody chose. */
  isUnchosen: boolean;
  choice: WeekChoice | undefined;
  listed: Period[] | undefined;
  records: SheetRecord[];
  say: Say;
}

export interface ChosenWeek {
  week: Week;
  source: WeekPreview['source'];
  fit: WeekFit;
  /** What the coordinator should be told of how it was arrived at. */
  caveat?: 'clockGuessed' | 'timesRounded';
}

/** Each shift's slots counted from 1, as release 0.1.0 wrote them and as some universities do. */
function countedFromOne(week: Week, closed: ClosedSlots[]): Week {
  const sigaa = new Sigaa(week, closed);
  const used = { morning: 0, afternoon: 0, night: 0 };
  const periods = week.periods.map((period, position) => {
    const shift = shiftOf(period);
    if (period.sigaa || !shift || !sigaa.codeOf([position])) return period;
    const numbers = Array.from({ length: Math.ceil(hoursOf(period)) }, () => ++used[shift]);
    return used[shift] > 9 ? period : { ...period, sigaa: SIGAA_SHIFTS[shift] + numbers.join('') };
  });
  return { ...week, periods };
}

class WeekChooser {
  private readonly meetings: TimedMeeting[];
  /** One of each sort: a long sheet has few. */
  private readonly distinct: TimedMeeting[];

  constructor(private readonly request: WeekRequest) {
    this.meetings = request.records.flatMap(({ meetings = [] }) => meetings);
    this.distinct = [
      ...new Map(
        this.meetings.map((meeting) => [JSON.stringify([meeting.day, meeting.time]), meeting]),
      ).values(),
    ];
  }

  choose(): ChosenWeek {
    const { term, choice, listed, isUnchosen, say } = this.request;
    const ready = READY_WEEKS.find((name) => name === choice);
    if (ready)
      return this.taking(
        { ...readyWeek(ready, say), ...(!isUnchosen && { days: term.week.days }) },
        ready,
      );
    if (listed && choice !== 'term')
      return this.taking({ days: this.days(), periods: listed }, 'periods');
    const own = isUnchosen ? undefined : this.inTermWeek();
    const mayChange = choice === 'sheets' || (!choice && term.lessons.length === 0);
    if (own && (!mayChange || this.holdsAll(own.fit))) return own;
    return this.known() ?? this.inferred();
  }

  private taking(week: Week, source: ChosenWeek['source']): ChosenWeek {
    const { term } = this.request;
    const days = this.withDaysUsed(week.days);
    const isSame = week.periods === term.week.periods && days.length === term.week.days.length;
    return isSame
      ? this.inTermWeek()
      : { week: { ...week, days }, source, fit: this.fitIn({ ...week, days }, []) };
  }

  private inTermWeek(): ChosenWeek {
    const { term } = this.request;
    return { week: term.week, source: 'term', fit: this.fitIn(term.week, closedSlotsOf(term)) };
  }

  /** Where the week's SIGAA slots are only guessed, the sheet's own codes may show a better guess. */
  private fitIn(week: Week, closed: ClosedSlots[]): WeekFit {
    const fit = new WeekFit(week, closed);
    const other = this.holdsAll(fit) ? fit : new WeekFit(countedFromOne(week, closed), closed);
    return this.holdsAll(other) ? other : fit;
  }

  private holdsAll(fit: WeekFit): boolean {
    return this.distinct.every((meeting) => fit.holds(meeting));
  }

  private days(): Week['days'] {
    const { term, isUnchosen } = this.request;
    return this.withDaysUsed(isUnchosen ? term.week.days.slice(0, FRIDAY) : term.week.days);
  }

  private withDaysUsed(days: Week['days']): Week['days'] {
    const { term, say } = this.request;
    const weekdays = weekdaysOf({ ...term.week, days });
    const lacking = DAY_IDS.flatMap((id, position) =>
      !weekdays.includes(position + 1) &&
      this.distinct.some(({ day }) => day.weekday === position + 1)
        ? {
            day: { id, name: say({ key: `weekdays.${id}` }), weekday: null },
            weekday: position + 1,
          }
        : [],
    );
    if (lacking.length === 0 || weekdays.includes(null)) return days;
    return [...days.map((day, position) => ({ day, weekday: weekdays[position] ?? 0 })), ...lacking]
      .sort((first, second) => first.weekday - second.weekday)
      .map(({ day }) => day);
  }

  /** The term's periods with another day, or a ready week that has just the sheets' times. */
  private known(): ChosenWeek | undefined {
    const { term, isUnchosen, say, records } = this.request;
    const days = this.days();
    const usesSlots = this.distinct.some(({ time }) => time.slots);
    const own = isUnchosen ? undefined : new WeekFit({ ...term.week, days }, closedSlotsOf(term));
    if (own && this.holdsAll(own)) return { week: own.week, source: 'sheets', fit: own };
    // Clock times that happen to be a university's do not show that its codes are meant.
    for (const name of READY_WEEKS.filter((other) =>
      usesSlots ? other !== 'thesis' : other === 'hourly',
    )) {
      const ready = readyWeek(name, say);
      const slots = guessSigaaSlots(ready, new Set());
      const all = ready.periods.map((period, position) =>
        usesSlots ? { ...period, sigaa: period.sigaa ?? slots[position] } : period,
      );
      const weeks = [all.filter(({ shift }) => shift !== 'night'), all].slice(
        Number(records.some(({ shifts }) => shifts?.includes('night'))),
      );
      const fit = weeks
        .map((periods) => new WeekFit({ days, periods }, [], 'exact'))
        .find((candidate) => this.holdsAll(candidate));
      if (fit)
        return {
          week: fit.week,
          source: 'sheets',
          fit,
          caveat: usesSlots ? 'clockGuessed' : undefined,
        };
    }
    return undefined;
  }

  private inferred(): ChosenWeek {
    const days = this.days();
    const times = this.distinct.map(({ time }) => time);
    const made = (periods: Period[], caveat?: ChosenWeek['caveat']): ChosenWeek => ({
      week: { days, periods },
      source: 'sheets',
      fit: new WeekFit({ days, periods }, []),
      caveat,
    });
    if (
      times.some(({ start, slots }) => start === undefined && !slots) &&
      times.every((time) => ordinalOf(time) !== undefined)
    )
      return made(countedPeriods(times));
    const slots = times.flatMap((time) => time.slots ?? []);
    if (times.every(({ start }) => start === undefined))
      return made(periodsOfSlots(slots), 'clockGuessed');
    const periods = this.runningOn(periodsAround(this.stretches(), this.sparePeriods()));
    const exact = made(periods, slots.length > 0 ? 'clockGuessed' : undefined);
    const rounding = new WeekFit(exact.week, [], 'overlap');
    const isRounded = this.distinct.some(
      (meeting) => rounding.holds(meeting) && !exact.fit.holds(meeting),
    );
    return isRounded ? { ...exact, fit: rounding, caveat: 'timesRounded' } : exact;
  }

  /** Among clock times, SIGAA's slots are given clock times too. */
  private stretches(): Stretch[] {
    return this.meetings.flatMap((meeting) => {
      const { slots } = meeting.time;
      if (slots)
        meeting.time = {
          start: stretchOfSlot(slots[0]).start,
          end: stretchOfSlot(slots[slots.length - 1]).end,
        };
      const { start, end = Math.min(1439, (start ?? 0) + Math.round(meeting.minutes ?? 60)) } =
        meeting.time;
      return start === undefined || start >= end ? [] : { start, end };
    });
  }

  private sparePeriods(): Period[] {
    const { records, term, say } = this.request;
    const timed = records.filter(({ meetings }) => meetings?.length).length;
    const needsRoom =
      term.lessons.length > 0 || records.filter(({ meetings }) => meetings).length > timed * 2;
    const starts = this.distinct.flatMap(({ time }) => time.start ?? []);
    const hasNights = records.some(({ shifts }) => shifts?.includes('night'));
    return readyWeek('hourly', say).periods.filter(({ startsAt, shift, startsBlock }) => {
      const start = minutesOf(startsAt ?? '');
      const isBetween =
        starts.some((other) => other < start) && starts.some((other) => other > start);
      return (
        startsBlock !== false &&
        (shift === 'night' ? needsRoom && hasNights : needsRoom || isBetween)
      );
    });
  }

  /** What the sheet shows to be one lesson stays one, whatever the shifts and lunch. */
  private runningOn(periods: Period[]): Period[] {
    const stretches = this.distinct.map(({ time }) => time);
    return periods.map((period, position) => {
      const next = periods.at(position + 1);
      const isCrossed =
        next &&
        stretches.some(
          ({ start = 0, end = 0 }) =>
            start < minutesOf(period.endsAt ?? '') && end > minutesOf(next.startsAt ?? ''),
        );
      return isCrossed && next.shift !== period.shift ? { ...period, runsOn: true } : period;
    });
  }
}

/** The week that sheets are read into: one that was named or listed, the term's own, or one that holds their times. */
export function chooseWeek(request: WeekRequest): ChosenWeek {
  return new WeekChooser(request).choose();
}
