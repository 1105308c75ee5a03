import { z } from 'zod';
import { closedPeriods, gapsIn } from '../masks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { dailyChecks } from '../week-checks';

/** A day has so many idle periods between lessons at most. Closed slots are no gaps. Counts those too many. */
export const maxDailyGaps = defineRule({
  kind: 'max-daily-gaps',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ gaps: countParam }),
  checks: (instance, scope, { gaps }) =>
    dailyChecks(
      instance,
      scope,
      { kind: 'max-daily-gaps', values: { gaps }, mendedByMore: true },
      (owner, day) => {
        const closed = closedPeriods(instance, owner)[day];
        return (mask) => Math.max(0, gapsIn(mask, closed) - gaps);
      },
    ),
});
