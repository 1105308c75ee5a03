import { z } from 'zod';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';
import { startCheck } from '../start-checks';
import { during } from '../wording';

/** A class with no fixed time keeps last term's. Counts the lessons that start at another. */
export const keepTimes = defineRule({
  kind: 'keep-times',
  scopes: ['classes'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    lessonsIn(instance, scope).flatMap((lesson) => {
      const starts = instance
        .offeringOf(lesson)
        .previousStarts.map((slot) => instance.slotNumber(slot));
      if (starts.length === 0 || instance.lessons[lesson].fixedStart) return [];
      const values = { previous: starts.map((start) => during(instance, start, lesson)) };
      return startCheck(
        instance,
        lesson,
        { kind: 'keep-times', values },
        (start) => !starts.includes(start),
      );
    }),
});
