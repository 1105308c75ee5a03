import { z } from 'zod';
import { LIMITS } from '@/domain/limits';

import type { RelationCheck } from '@/server/solver/scoring/checks';
import { type Instance, NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';
import { lessonNames } from '../wording';

const params = z.strictObject({
  days: z.int().min(1).max(LIMITS.days),
  consecutiveIfSameDay: z.boolean().default(false),
});

function pairCheck(
  instance: Instance,
  [first, second]: [number, number],
  { days, consecutiveIfSameDay }: z.infer<typeof params>,
): RelationCheck {
  const { dayOf, duration } = instance;
  const distanceOf = (start: Int32Array): number =>
    Math.abs(dayOf[start[first]] - dayOf[start[second]]);
  const touch = (start: Int32Array): boolean =>
    start[first] + duration[first] === start[second] ||
    start[second] + duration[second] === start[first];
  return {
    family: 'relation',
    lessons: [first, second],
    count: ({ start }) => {
      if (start[first] === NONE || start[second] === NONE) return 0;
      const distance = distanceOf(start);
      if (distance >= days) return 0;
      return days - distance + (consecutiveIfSameDay && distance === 0 && !touch(start) ? 1 : 0);
    },
    explain: ({ start }) => ({
      sentence: {
        key: 'rules.min-days-apart.broken',
        values: {
          lessons: lessonNames(instance, [first, second]),
          distance: distanceOf(start),
          days,
        },
      },
      lessons: [first, second],
    }),
  };
}

/**
 * Lessons are so many days apart at least; with classes as its scope, those of each class.
 * Counts the days that each pair is short, and 1 more if they should touch on one day and do not.
 */
export const minDaysApart = defineRule({
  kind: 'min-days-apart',
  scopes: ['classes', 'lessons'],
  params,
  checks: (instance, scope, limits) =>
    groupsIn(instance, scope)
      .flatMap(pairsOf)
      .map((pair) => pairCheck(instance, pair, limits)),
});
