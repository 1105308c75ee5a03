import { z } from 'zod';
import { labelParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { aboutPlacement } from '../wording';

/** No lesson is held in a break. Each period in one counts 1 + the lesson's student sets. */
export const breakTimes = defineRule({
  kind: 'break-times',
  scopes: ['everyone'],
  params: z.strictObject({ ...labelParam, ...slotsParam }),
  checks: (instance, _scope, { slots }) => {
    const breaks = new Set(slots.map((slot) => instance.slotNumber(slot)));
    return instance.lessons.slice(0, instance.ownLessonCount).map(({ studentSetIds }, lesson) => ({
      family: 'start',
      lesson,
      count: (start) =>
        instance.slotsFrom(lesson, start).filter((slot) => breaks.has(slot)).length *
        (1 + studentSetIds.length),
      explain: (start) => ({
        sentence: {
          key: 'rules.break-times.broken',
          values: aboutPlacement(instance, lesson, start),
        },
        lessons: [lesson],
      }),
    }));
  },
});
