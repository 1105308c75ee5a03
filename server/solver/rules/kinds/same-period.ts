import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';

/** Some lessons start at one time of day, on whatever days. Counts the pairs that do not. */
export const samePeriod = defineRule({
  kind: 'same-period',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(pairsOf),
      { kind: 'same-period' },
      () => (first, second) => Number(instance.periodOf[first] !== instance.periodOf[second]),
    ),
});
