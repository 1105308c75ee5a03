import { z } from 'zod';
import { countParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';
import { occupiedAmong, slotTallyCheck } from '../slot-tally';

/** These lessons occupy so many of these slots at least. Counts the slots short. */
export const minOccupiedSlots = defineRule({
  kind: 'min-occupied-slots',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ least: countParam, ...slotsParam }),
  checks: (instance, scope, { least, slots }) => [
    slotTallyCheck(
      instance,
      scope,
      slots,
      { kind: 'min-occupied-slots', values: { least }, mendedByMore: true },
      (tallies) => Math.max(0, least - occupiedAmong(tallies)),
    ),
  ],
});
