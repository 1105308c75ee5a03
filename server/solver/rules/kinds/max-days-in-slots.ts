import { z } from 'zod';
import { masksOf } from '../masks';
import { daysParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

/** Someone has lessons in these slots on so many days at most. Counts the days too many. */
export const maxDaysInSlots = defineRule({
  kind: 'max-days-in-slots',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ ...daysParam, ...slotsParam }),
  checks: (instance, scope, { days, slots }) => {
    const chosen = masksOf(instance, slots);
    return weeklyChecks(
      instance,
      scope,
      { kind: 'max-days-in-slots', values: { days } },
      () => (week) => {
        let used = 0;
        for (let day = 0; day < week.length; day++) if ((week[day] & chosen[day]) !== 0) used++;
        return Math.max(0, used - days);
      },
    );
  },
});
