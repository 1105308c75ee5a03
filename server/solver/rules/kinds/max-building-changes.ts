import { changeLimitChecks, changeLimitParams } from '../place-changes';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';

/** Someone changes building so many times at most, in a day or in the week. Counts the changes too many. */
export const maxBuildingChanges = defineRule({
  kind: 'max-building-changes',
  scopes: PEOPLE_SCOPES,
  params: changeLimitParams,
  checks: (instance, scope, params) =>
    changeLimitChecks(instance, scope, 'max-building-changes', { ...params, place: 'building' }),
});
