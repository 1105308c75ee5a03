import { z } from 'zod';
import { closedPeriods, gapsIn } from '../masks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

/** A week has so many idle periods between lessons at most. Closed slots are no gaps. Counts those too many. */
export const maxWeeklyGaps = defineRule({
  kind: 'max-weekly-gaps',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ gaps: countParam }),
  checks: (instance, scope, { gaps }) =>
    weeklyChecks(
      instance,
      scope,
      { kind: 'max-weekly-gaps', values: { gaps }, mendedByMore: true },
      (owner) => {
        const closed = closedPeriods(instance, owner);
        return (week) => {
          let found = 0;
          for (let day = 0; day < week.length; day++) found += gapsIn(week[day], closed[day]);
          return Math.max(0, found - gaps);
        };
      },
    ),
});
