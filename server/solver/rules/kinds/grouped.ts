import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { followsAcrossBreaks } from '../masks';
import { defineRule } from '../rule-kind';
import { groupsIn } from '../scope';
import { lessonNames } from '../wording';

/** Some lessons make one block, in any order, with at most breaks between. Counts the blocks beyond the first. */
export const grouped = defineRule({
  kind: 'grouped',
  scopes: ['lessons', 'classes'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const follows = followsAcrossBreaks(instance);
    return groupsIn(instance, scope).map((lessons): Check => ({
      family: 'relation',
      lessons,
      isRigid: true,
      count: ({ start }) => {
        let joints = 0;
        for (const lesson of lessons) if (start[lesson] === NONE) return 0;
        // Counted at the later lesson, so that two which end together do not both join the next.
        for (const later of lessons)
          if (lessons.some((earlier) => follows(earlier, start[earlier], start[later]))) joints++;
        const isStacked = lessons.some(
          (lesson, position) =>
            lessons.findIndex((other) => start[other] === start[lesson]) < position,
        );
        return Math.max(Number(isStacked), lessons.length - 1 - joints);
      },
      explain: () => ({
        sentence: {
          key: 'rules.grouped.broken',
          values: { lessons: lessonNames(instance, lessons) },
        },
        lessons,
      }),
    }));
  },
});
