import { z } from 'zod';
import { lessonsIn } from '../rules/scope';
import { startCheck } from '../rules/start-checks';
import { during, when } from '../rules/wording';
import { defineFact, holdersAmong } from './fact';

/** A lesson with a fixed time starts then. Counts those that do not. */
export const fixedTime = defineFact({
  kind: 'fixed-time',
  of: 'classes',
  setting: 'fixedTimes',
  params: z.strictObject({}),
  holders: ({ classes, lessons }) => {
    const fixed = new Set(
      lessons.filter(({ fixedStart }) => fixedStart).map(({ classId }) => classId),
    );
    return holdersAmong(classes, ({ id }) => fixed.has(id) && {});
  },
  checks: (instance, scope) =>
    lessonsIn(instance, scope).flatMap((lesson) => {
      const { fixedStart } = instance.lessons[lesson];
      if (!fixedStart) return [];
      const fixed = instance.slotNumber(fixedStart);
      const wording = {
        kind: 'fixed-time',
        values: { fixed: when(instance, fixed), fixedRange: during(instance, fixed, lesson) },
      };
      return startCheck(instance, lesson, wording, (start) => start !== fixed);
    }),
});
