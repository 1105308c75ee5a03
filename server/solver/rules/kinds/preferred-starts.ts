import { z } from 'zod';
import { anyIdsParam, slotsParam } from '../params';
import { placementChecks } from '../placement-checks';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES, lessonsIn } from '../scope';
import { aboutPlacement } from '../wording';

/** These lessons start at one of these slots. Counts those that do not. */
export const preferredStarts = defineRule({
  kind: 'preferred-starts',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ ...slotsParam, taughtBy: anyIdsParam('professors') }),
  checks: (instance, scope, { slots, taughtBy }) => {
    const allowed = new Set(slots.map((slot) => instance.slotNumber(slot)));
    return placementChecks(instance, lessonsIn(instance, scope), taughtBy, (lesson) => ({
      family: 'start',
      lesson,
      count: (start) => (allowed.has(start) ? 0 : 1),
      explain: (start) => ({
        sentence: {
          key: 'rules.preferred-starts.broken',
          values: aboutPlacement(instance, lesson, start),
        },
        lessons: [lesson],
      }),
    }));
  },
});
