import { z } from 'zod';
import { pairChecks } from '../pair-checks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';

/** Lessons that share a day have so many periods between them at least. Counts the periods short. */
export const minGapsApart = defineRule({
  kind: 'min-gaps-apart',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({ gaps: countParam }),
  checks: (instance, scope, { gaps }) => {
    const { dayOf, duration } = instance;
    return pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(pairsOf),
      { kind: 'min-gaps-apart', values: { gaps } },
      (one, other) => (first, second) =>
        dayOf[first] === dayOf[second]
          ? Math.max(
              0,
              gaps - Math.max(second - first - duration[one], first - second - duration[other]),
            )
          : 0,
    );
  },
});
