import { z } from 'zod';
import { followsAcrossBreaks } from '../masks';
import { pairChecks } from '../pair-checks';
import { defineRule } from '../rule-kind';
import { groupsIn, neighboursIn } from '../scope';

/** Each lesson comes straight after the one before, with at most a break between. Counts those that do not. */
export const consecutive = defineRule({
  kind: 'consecutive',
  scopes: ['lessons', 'classes'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const follows = followsAcrossBreaks(instance);
    return pairChecks(
      instance,
      groupsIn(instance, scope).flatMap(neighboursIn),
      { kind: 'consecutive', isRigid: true },
      (earlier) => (first, second) => Number(!follows(earlier, first, second)),
    );
  },
});
