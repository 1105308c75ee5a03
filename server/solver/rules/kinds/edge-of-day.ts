import { z } from 'zod';
import { ATTENDERS, dayEdgeChecks, EDGES } from '../day-edges';
import { anyIdsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';

/** These lessons come first, or last, in their students' or their professors' day. Counts those that do not. */
export const edgeOfDay = defineRule({
  kind: 'edge-of-day',
  scopes: LESSON_SCOPES,
  params: z.strictObject({
    edge: z.enum(EDGES).meta({ words: 'ruleChoices' }),
    whose: z.enum(ATTENDERS).meta({ words: 'ruleChoices' }),
    taughtBy: anyIdsParam('professors'),
  }),
  checks: (instance, scope, params) => {
    const values = { edge: params.edge, whose: { key: `ruleChoices.${params.whose}` } };
    return dayEdgeChecks(instance, scope, { kind: 'edge-of-day', values }, params);
  },
});
