import { z } from 'zod';
import { NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { lessonsIn, pairsOf } from '../scope';
import { during, lessonNames, when } from '../wording';

/** Some lessons start together. Counts the pairs that do not. */
export const sameStart = defineRule({
  kind: 'same-start',
  scopes: ['lessons'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    pairsOf(lessonsIn(instance, scope)).map(([first, second]) => ({
      family: 'relation',
      lessons: [first, second],
      tiesStarts: true,
      count: ({ start }) =>
        start[first] !== NONE && start[second] !== NONE && start[first] !== start[second] ? 1 : 0,
      explain: ({ start }) => ({
        sentence: {
          key: 'rules.same-start.broken',
          values: {
            lessons: lessonNames(instance, [first, second]),
            starts: [when(instance, start[first]), when(instance, start[second])],
            startsRange: [first, second].map((lesson) => during(instance, start[lesson], lesson)),
          },
        },
        lessons: [first, second],
      }),
    })),
});
