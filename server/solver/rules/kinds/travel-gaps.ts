import { z } from 'zod';
import { buildingChanges } from '../day-plan';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { lessonChecks } from '../week-checks';

/** Someone has so many periods to get from one building to another. Counts the changes with fewer. */
export const travelGaps = defineRule({
  kind: 'travel-gaps',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ gaps: countParam }),
  checks: (instance, scope, { gaps }) =>
    lessonChecks(
      instance,
      scope,
      { kind: 'travel-gaps', values: { gaps }, readsRooms: true },
      (owner) => {
        const changesOf = buildingChanges(instance, owner, gaps);
        return (state) => {
          let count = 0;
          for (const changes of changesOf(state)) count += changes;
          return count;
        };
      },
    ),
});
