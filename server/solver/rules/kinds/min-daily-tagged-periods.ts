import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { DayPlan, tagFilter } from '../day-plan';
import { idsParam, periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { lessonChecks } from '../week-checks';

/**
 * Whoever has lessons with these tags has so many periods of them a day at least, unless a day may
 * have none. Counts the periods short.
 */
export const minDailyTaggedPeriods = defineRule({
  kind: 'min-daily-tagged-periods',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({
    tags: idsParam('tags'),
    ...periodsParam,
    allowFreeDays: z.boolean().default(true),
  }),
  checks: (instance, scope, { tags, periods, allowFreeDays }) =>
    lessonChecks(
      instance,
      scope,
      { kind: 'min-daily-tagged-periods', values: { periods } },
      (owner) => {
        const plan = new DayPlan(instance, owner, tagFilter(instance, tags));
        return (state) => {
          let short = 0;
          let hasAny = false;
          for (const mask of plan.masks(state)) {
            hasAny ||= mask !== 0;
            if (mask !== 0 || !allowFreeDays) short += Math.max(0, periods - countBits(mask));
          }
          return hasAny ? short : 0;
        };
      },
    ),
});
