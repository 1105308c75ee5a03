import { z } from 'zod';
import { lowestBit } from '@/server/solver/model/bits';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

/** So many periods at least are free between one day's last lesson and the next day's first. Counts those short. */
export const minRest = defineRule({
  kind: 'min-rest',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ periods: countParam, acrossWeekend: z.boolean().default(false) }),
  checks: (instance, scope, { periods, acrossWeekend }) =>
    weeklyChecks(instance, scope, { kind: 'min-rest', values: { periods } }, () => (week) => {
      const { periodCount } = instance;
      let short = 0;
      for (let day = 0; day < week.length - (acrossWeekend ? 0 : 1); day++) {
        const next = week[(day + 1) % week.length];
        if (week[day] !== 0 && next !== 0)
          short += Math.max(
            0,
            periods - (periodCount - 32 + Math.clz32(week[day])) - lowestBit(next),
          );
      }
      return short;
    }),
});
