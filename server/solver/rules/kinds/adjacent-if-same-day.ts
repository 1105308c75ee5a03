import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';

/** Lessons that share a day are back to back. Counts the pairs that are not. */
export const adjacentIfSameDay = defineRule({
  kind: 'adjacent-if-same-day',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const { dayOf, duration } = instance;
    return pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(pairsOf),
      { kind: 'adjacent-if-same-day' },
      (one, other) => (first, second) =>
        Number(
          dayOf[first] === dayOf[second] &&
            first + duration[one] !== second &&
            second + duration[other] !== first,
        ),
    );
  },
});
