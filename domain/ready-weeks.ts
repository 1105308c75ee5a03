import { blankPeriod } from './blanks';
import type { Sentence } from './sentence';
import { SIGAA_SHIFTS } from './sigaa';
import { type Period, type Shift, SHIFTS, type Week } from './week';
import { WEEKDAYS } from './weekdays';

/** The weeks that a term can start from; the first is the usual choice. */
export const READY_WEEKS = ['hourly', 'thesis', 'ufrrj', 'unb', 'ufrn'] as const;
export type ReadyWeekName = (typeof READY_WEEKS)[number];

/** The clock times of each shift's periods, in order. */
interface WeekTable extends Record<Shift, string[]> {
  hasSaturday: boolean;
  /** Whether it is a university's own table, so that a period's place in its shift is its SIGAA slot. */
  isSigaaTable: boolean;
  /** Odd periods at the edge of a shift. Two-hour lessons start after or before them. */
  offBlock: string[];
}

const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

function evenPeriods(from: number, to: number, length = 1): string[] {
  return Array.from({ length: (to - from) / length }, (_, position) => {
    const start = from + position * length;
    return `${clock(start)}-${clock(start + length)}`;
  });
}

const TABLES: Record<ReadyWeekName, WeekTable> = {
  hourly: {
    morning: evenPeriods(8, 12),
    afternoon: evenPeriods(13, 18),
    night: evenPeriods(18, 22),
    hasSaturday: true,
    isSigaaTable: false,
    offBlock: ['13:00'],
  },
  thesis: {
    morning: evenPeriods(8, 12, 2),
    afternoon: evenPeriods(14, 18, 2),
    night: [],
    hasSaturday: false,
    isSigaaTable: false,
    offBlock: [],
  },
  ufrrj: {
    morning: evenPeriods(7, 12),
    afternoon: evenPeriods(13, 18),
    night: evenPeriods(18, 22),
    hasSaturday: true,
    isSigaaTable: true,
    offBlock: ['07:00', '13:00'],
  },
  unb: {
    morning: ['08:00-08:55', '08:55-09:50', '10:00-10:55', '10:55-11:50', '12:00-12:55'],
    // Its T7 is left out, being at the same time as N1.
    afternoon: [
      '12:55-13:50',
      '14:00-14:55',
      '14:55-15:50',
      '16:00-16:55',
      '16:55-17:50',
      '18:00-18:55',
    ],
    night: ['19:00-19:50', '19:50-20:40', '20:50-21:40', '21:40-22:30'],
    hasSaturday: true,
    isSigaaTable: true,
    offBlock: ['12:00', '12:55', '18:00'],
  },
  ufrn: {
    morning: [
      '07:00-07:50',
      '07:50-08:40',
      '08:55-09:45',
      '09:45-10:35',
      '10:50-11:40',
      '11:40-12:30',
    ],
    afternoon: [
      '13:00-13:50',
      '13:50-14:40',
      '14:55-15:45',
      '15:45-16:35',
      '16:50-17:40',
      '17:40-18:30',
    ],
    night: ['18:45-19:35', '19:35-20:25', '20:35-21:25', '21:25-22:15'],
    hasSaturday: true,
    isSigaaTable: true,
    offBlock: [],
  },
};

function periodsOf(table: WeekTable, shift: Shift): Period[] {
  return table[shift].map((times, position) => {
    const [startsAt, endsAt] = times.split('-');
    return {
      ...blankPeriod(),
      id: startsAt.replace(':', ''),
      name: startsAt,
      startsAt,
      endsAt,
      // Stated, so that no lesson runs on into the next shift. Hours follow from the clock.
      shift,
      sigaa: table.isSigaaTable ? `${SIGAA_SHIFTS[shift]}${position + 1}` : null,
      startsBlock: table.offBlock.includes(startsAt) ? false : null,
    };
  });
}

/** Lunch is no period in these weeks, so they need no rule for it. A period's id is its start, as 0800. */
export function readyWeek(name: ReadyWeekName, say: (sentence: Sentence) => string): Week {
  const table = TABLES[name];
  return {
    days: [...WEEKDAYS, ...(table.hasSaturday ? ['sat'] : [])].map((id) => ({
      id,
      name: say({ key: `weekdays.${id}` }),
      weekday: null,
    })),
    periods: SHIFTS.flatMap((shift) => periodsOf(table, shift)),
  };
}
