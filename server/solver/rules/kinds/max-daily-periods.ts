import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { anyIdsParam, periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { dailyChecks } from '../week-checks';

/** Someone has so many periods of lessons a day at most; perhaps only with some tags. Counts those too many. */
export const maxDailyPeriods = defineRule({
  kind: 'max-daily-periods',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ ...periodsParam, tags: anyIdsParam('tags') }),
  checks: (instance, scope, { periods, tags }) =>
    dailyChecks(
      instance,
      scope,
      { kind: 'max-daily-periods', values: { periods }, tags },
      () => (mask) => Math.max(0, countBits(mask) - periods),
    ),
});
