import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { defineRule } from '../rule-kind';
import { groupsIn, neighboursIn, pairsOf } from '../scope';

/** Each lesson ends before the next one starts; perhaps only if they share a day. Counts those that do not. */
export const inOrder = defineRule({
  kind: 'in-order',
  scopes: ['lessons', 'classes'],
  params: z.strictObject({ onlyIfSameDay: z.boolean().default(false) }),
  checks: (instance, scope, { onlyIfSameDay }) => {
    const { dayOf, duration } = instance;
    const pairs = groupsIn(instance, scope).flatMap(onlyIfSameDay ? pairsOf : neighboursIn);
    return pairChecks(
      instance,
      pairs,
      { kind: 'in-order' },
      (earlier) => (first, second) =>
        Number(
          first + duration[earlier] > second && (!onlyIfSameDay || dayOf[first] === dayOf[second]),
        ),
    );
  },
});
