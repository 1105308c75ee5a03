import { z } from 'zod';
import { countParam } from '../params';
import { hurriedChangeChecks } from '../place-changes';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';

/** Someone has so many periods to get from one building to another. Counts the changes with fewer. */
export const travelGaps = defineRule({
  kind: 'travel-gaps',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ gaps: countParam }),
  checks: (instance, scope, { gaps }) =>
    hurriedChangeChecks(instance, scope, 'travel-gaps', { gaps, place: 'building' }),
});
