import { z } from 'zod';
import { daysParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { weeklyChecks } from '../week-checks';

/** Someone has lessons on so many days at least. Counts the days short. */
export const minDays = defineRule({
  kind: 'min-days',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject(daysParam),
  checks: (instance, scope, { days }) =>
    weeklyChecks(
      instance,
      scope,
      { kind: 'min-days', values: { days }, mendedByMore: true, bindsTheIdle: true },
      () => (week) => {
        let used = 0;
        for (const mask of week) if (mask !== 0) used++;
        return Math.max(0, days - used);
      },
    ),
});
