import { changeLimitChecks, changeLimitParams } from '../place-changes';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';

/** Someone changes room so many times at most, in a day or in the week. Counts the changes too many. */
export const maxRoomChanges = defineRule({
  kind: 'max-room-changes',
  scopes: PEOPLE_SCOPES,
  params: changeLimitParams,
  checks: (instance, scope, params) =>
    changeLimitChecks(instance, scope, 'max-room-changes', { ...params, place: 'room' }),
});
