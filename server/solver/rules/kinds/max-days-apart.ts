import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { daysParam } from '../params';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';

/** Lessons are so many days apart at most. Counts the days that each pair is over. */
export const maxDaysApart = defineRule({
  kind: 'max-days-apart',
  scopes: ['classes', 'lessons'],
  params: z.strictObject(daysParam),
  checks: (instance, scope, { days }) =>
    pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(pairsOf),
      { kind: 'max-days-apart', values: { days } },
      () => (first, second) =>
        Math.max(0, Math.abs(instance.dayOf[first] - instance.dayOf[second]) - days),
    ),
});
