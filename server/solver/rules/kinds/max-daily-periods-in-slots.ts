import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { masksOf } from '../masks';
import { periodsParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { dailyChecks } from '../week-checks';

/** Someone has so many periods of lessons a day at most within these slots. Counts those too many. */
export const maxDailyPeriodsInSlots = defineRule({
  kind: 'max-daily-periods-in-slots',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ ...periodsParam, ...slotsParam }),
  checks: (instance, scope, { periods, slots }) => {
    const chosen = masksOf(instance, slots);
    return dailyChecks(
      instance,
      scope,
      { kind: 'max-daily-periods-in-slots', values: { periods } },
      (_, day) => (mask) => Math.max(0, countBits(mask & chosen[day]) - periods),
    );
  },
});
