import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { dailyChecks } from '../week-checks';

/** A day has so many periods of lessons at least, unless it may be free. Counts the periods short. */
export const minDailyPeriods = defineRule({
  kind: 'min-daily-periods',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ ...periodsParam, allowFreeDays: z.boolean().default(true) }),
  checks: (instance, scope, { periods, allowFreeDays }) =>
    dailyChecks(
      instance,
      scope,
      {
        kind: 'min-daily-periods',
        values: { periods },
        mendedByMore: true,
        bindsTheIdle: !allowFreeDays,
      },
      () => (mask) => (mask === 0 && allowFreeDays ? 0 : Math.max(0, periods - countBits(mask))),
    ),
});
