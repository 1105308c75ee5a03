import { blankPeriod } from '@/domain/blanks';
import type { Sentence } from '@/domain/sentence';
import type { Slot, Week } from '@/domain/week';
import { WEEKDAYS } from '@/domain/weekdays';

export type Say = (sentence: Sentence) => string;

export const LUNCH = '12';

/** Monday to Friday, in two-hour periods from 08:00 to 18:00. A period's id is its first hour. */
export function usualWeek(say: Say): Week {
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  return {
    days: WEEKDAYS.map((id) => ({ id, name: say({ key: `weekdays.${id}` }), weekday: null })),
    periods: [8, 10, 12, 14, 16].map((hour) => ({
      ...blankPeriod(),
      id: String(hour),
      name: clock(hour),
      startsAt: clock(hour),
      endsAt: clock(hour + 2),
    })),
  };
}

export function everyDayAt(periods: string[], days = WEEKDAYS): Slot[] {
  return days.flatMap((day) => periods.map((period) => ({ day, period })));
}
