import { realRoomsCheck, roomSetsOf, virtualRoomParams } from '../virtual-rooms';
import { defineRule } from '../rule-kind';

/**
 * A lesson in one of these rooms takes so many of some real rooms. Counts the real rooms that it lacks.
 * Essential rules of this kind compete for the same real rooms, so `no-clashes` judges them together.
 */
export const virtualRoom = defineRule({
  kind: 'virtual-room',
  scopes: ['rooms'],
  params: virtualRoomParams,
  checks: (instance, scope, params, tier) =>
    tier === 'essential'
      ? []
      : [realRoomsCheck(instance, roomSetsOf(instance, [{ scope, params }]))],
});
