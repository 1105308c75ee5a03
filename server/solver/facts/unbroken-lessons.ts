import { z } from 'zod';
import { runsOn } from '@/domain/clock';
import type { Week } from '@/domain/week';
import { lessonsIn } from '../rules/scope';
import { startCheck } from '../rules/start-checks';
import { defineFact, holdersAmong } from './fact';

/** The periods, but for the last, after which a lesson may not go on. */
function endings(week: Week): number[] {
  return [...week.periods.keys()].slice(0, -1).filter((period) => !runsOn(week, period));
}

/** No lesson spans lunch or two shifts. Counts those that do. */
export const unbrokenLessons = defineFact({
  kind: 'unbroken-lessons',
  of: 'classes',
  setting: null,
  params: z.strictObject({}),
  holders: ({ week, classes, lessons }) => {
    if (endings(week).length === 0) return [];
    const long = new Set(
      lessons.filter(({ duration }) => duration > 1).map(({ classId }) => classId),
    );
    return holdersAmong(classes, ({ id }) => long.has(id) && {});
  },
  checks: (instance, scope) => {
    const { periodOf, duration } = instance;
    const ends = endings(instance.problem.week);
    return lessonsIn(instance, scope)
      .filter((lesson) => duration[lesson] > 1)
      .map((lesson) =>
        startCheck(instance, lesson, { kind: 'unbroken-lessons' }, (start) =>
          ends.some(
            (end) => periodOf[start] <= end && end < periodOf[start] + duration[lesson] - 1,
          ),
        ),
      );
  },
});
