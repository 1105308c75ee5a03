import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';

/** Some lessons are on one day. Counts the pairs that are not. */
export const sameDay = defineRule({
  kind: 'same-day',
  scopes: ['lessons', 'classes'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(pairsOf),
      { kind: 'same-day' },
      () => (first, second) => Number(instance.dayOf[first] !== instance.dayOf[second]),
    ),
});
