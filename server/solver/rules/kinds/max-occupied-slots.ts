import { z } from 'zod';
import { countParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';
import { occupiedAmong, slotTallyCheck } from '../slot-tally';

/** These lessons occupy so many of these slots at most. Counts the slots too many. */
export const maxOccupiedSlots = defineRule({
  kind: 'max-occupied-slots',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ most: countParam, ...slotsParam }),
  checks: (instance, scope, { most, slots }) => [
    slotTallyCheck(
      instance,
      scope,
      slots,
      { kind: 'max-occupied-slots', values: { most } },
      (tallies) => Math.max(0, occupiedAmong(tallies) - most),
    ),
  ],
});
