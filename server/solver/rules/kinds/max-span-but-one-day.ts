import { z } from 'zod';
import { spanOfBits } from '@/server/solver/model/bits';
import { periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

/** As the length of the day, but one day of the week may be a period longer. Counts the other long days. */
export const maxSpanButOneDay = defineRule({
  kind: 'max-span-but-one-day',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject(periodsParam),
  checks: (instance, scope, { periods }) =>
    weeklyChecks(
      instance,
      scope,
      { kind: 'max-span-but-one-day', values: { periods } },
      () => (week) => {
        let longDays = 0;
        let excused = 0;
        for (const mask of week) {
          if (spanOfBits(mask) > periods) longDays++;
          if (spanOfBits(mask) === periods + 1) excused = 1;
        }
        return longDays - excused;
      },
    ),
});
