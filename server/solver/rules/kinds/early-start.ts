import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { closedPeriods } from '../masks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { weeklyChecks } from '../week-checks';

/** Days begin at their first open period; a few may begin at the second. Counts the periods late. */
export const earlyStart = defineRule({
  kind: 'early-start',
  scopes: ['studentSets', 'professors'],
  params: z.strictObject({ lateDays: countParam }),
  checks: (instance, scope, { lateDays }) =>
    weeklyChecks(
      instance,
      scope,
      { kind: 'early-start', values: { lateDays }, mendedByMore: true },
      (owner) => {
        const closed = closedPeriods(instance, owner);
        return (week) => {
          let periodsLate = 0;
          let daysLate = 0;
          for (let day = 0; day < week.length; day++) {
            const late =
              week[day] === 0 ? 0 : countBits(((week[day] & -week[day]) - 1) & ~closed[day]);
            periodsLate += late;
            if (late > 0) daysLate++;
          }
          return periodsLate - Math.min(daysLate, lateDays);
        };
      },
    ),
});
