import { z } from 'zod';
import { minutesOf } from '@/domain/clock';
import { weekdaysOf } from '@/domain/weekdays';
import { lowestBit } from '@/server/solver/model/bits';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

const DAY_MINUTES = 24 * 60;

/**
 * So many hours of the clock pass between one day's last lesson and the next day's first.
 * Counts the nights that are shorter. A period without clock times shortens none.
 */
export const minRestHours = defineRule({
  kind: 'min-rest-hours',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ hours: z.int().min(0).max(24) }),
  checks: (instance, scope, { hours }) => {
    const { periods } = instance.problem.week;
    const starts = periods.map(({ startsAt }) => (startsAt ? minutesOf(startsAt) : Infinity));
    const ends = periods.map(({ endsAt }) => (endsAt ? minutesOf(endsAt) : -Infinity));
    const weekdays = weekdaysOf(instance.problem.week);
    const nights = weekdays.flatMap((weekday, day) => {
      const next = weekday === null ? -1 : weekdays.indexOf((weekday % 7) + 1);
      return next < 0 ? [] : { day, next };
    });
    if (DAY_MINUTES - Math.max(...ends) + Math.min(...starts) >= hours * 60) return [];
    return weeklyChecks(
      instance,
      scope,
      { kind: 'min-rest-hours', values: { hours } },
      () => (week) => {
        let short = 0;
        for (const { day, next } of nights) {
          if (week[day] === 0 || week[next] === 0) continue;
          const rest =
            DAY_MINUTES - ends[31 - Math.clz32(week[day])] + starts[lowestBit(week[next])];
          if (rest < hours * 60) short++;
        }
        return short;
      },
    );
  },
});
