import { z } from 'zod';
import { anyIdsParam, slotsParam } from '../params';
import { placementChecks } from '../placement-checks';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES, lessonsIn } from '../scope';
import { aboutPlacement } from '../wording';

/** These lessons are held within these slots. Counts their periods outside. */
export const preferredSlots = defineRule({
  kind: 'preferred-slots',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ ...slotsParam, taughtBy: anyIdsParam('professors') }),
  checks: (instance, scope, { slots, taughtBy }) => {
    const allowed = new Set(slots.map((slot) => instance.slotNumber(slot)));
    return placementChecks(instance, lessonsIn(instance, scope), taughtBy, (lesson) => ({
      family: 'start',
      lesson,
      count: (start) =>
        instance.slotsFrom(lesson, start).filter((slot) => !allowed.has(slot)).length,
      explain: (start) => ({
        sentence: {
          key: 'rules.preferred-slots.broken',
          values: aboutPlacement(instance, lesson, start),
        },
        lessons: [lesson],
      }),
    }));
  },
});
