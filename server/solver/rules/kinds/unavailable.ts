import { z } from 'zod';
import { labelParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner, aboutPlacement } from '../wording';

/** Some slots are closed to someone. Counts, for each owner, their lessons in those slots. */
export const unavailable = defineRule({
  kind: 'unavailable',
  scopes: ['studentSets', 'professors', 'rooms'],
  params: z.strictObject({ ...labelParam, ...slotsParam }),
  checks: (instance, scope, { slots }) => {
    const closed = slots.map((slot) => instance.slotNumber(slot));
    return ownersIn(instance, scope).map((owner) => ({
      family: 'owner-slots',
      owner,
      slots: closed,
      explain: (lesson, start) => ({
        sentence: {
          key: 'rules.unavailable.broken',
          values: { ...aboutOwner(instance, owner), ...aboutPlacement(instance, lesson, start) },
        },
        lessons: [lesson],
      }),
    }));
  },
});
