import { z } from 'zod';
import { countParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';
import { slotTallyCheck } from '../slot-tally';

/** In each of these slots, so many of these lessons at least are held, unless it may be empty. Counts those short. */
export const minSimultaneous = defineRule({
  kind: 'min-simultaneous',
  scopes: LESSON_SCOPES,
  params: z.strictObject({
    least: countParam,
    allowEmptySlots: z.boolean().default(false),
    ...slotsParam,
  }),
  checks: (instance, scope, { least, allowEmptySlots, slots }) => [
    slotTallyCheck(
      instance,
      scope,
      slots,
      { kind: 'min-simultaneous', values: { least }, mendedByMore: true },
      (tallies) => {
        let short = 0;
        for (const tally of tallies)
          if (tally > 0 || !allowEmptySlots) short += Math.max(0, least - tally);
        return short;
      },
    ),
  ],
});
