import { z } from 'zod';
import { countParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';
import { slotTallyCheck } from '../slot-tally';

/** In each of these slots, so many of these lessons at most are held. Counts those too many. */
export const maxSimultaneous = defineRule({
  kind: 'max-simultaneous',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ most: countParam, ...slotsParam }),
  checks: (instance, scope, { most, slots }) => [
    slotTallyCheck(
      instance,
      scope,
      slots,
      { kind: 'max-simultaneous', values: { most } },
      (tallies) => {
        let excess = 0;
        for (const tally of tallies) excess += Math.max(0, tally - most);
        return excess;
      },
    ),
  ],
});
