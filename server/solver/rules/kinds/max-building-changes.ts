import { z } from 'zod';
import { buildingChanges } from '../day-plan';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { lessonChecks } from '../week-checks';

/** Someone changes building so many times at most, in a day or in the week. Counts the changes too many. */
export const maxBuildingChanges = defineRule({
  kind: 'max-building-changes',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({
    most: countParam,
    per: z.enum(['day', 'week']).meta({ words: 'spans' }),
  }),
  checks: (instance, scope, { most, per }) =>
    lessonChecks(
      instance,
      scope,
      {
        kind: 'max-building-changes',
        values: { most, per: { key: `spans.${per}` } },
        readsRooms: true,
      },
      (owner) => {
        const changesOf = buildingChanges(instance, owner, Infinity);
        return (state) => {
          let count = 0;
          for (const changes of changesOf(state))
            count += per === 'day' ? Math.max(0, changes - most) : changes;
          return per === 'day' ? count : Math.max(0, count - most);
        };
      },
    ),
});
