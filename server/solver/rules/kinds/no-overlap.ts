import { z } from 'zod';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';
import { aboutCrowd } from '../wording';

/** Some lessons are never held at once. Counts, for each pair, the periods that they share. */
export const noOverlap = defineRule({
  kind: 'no-overlap',
  scopes: ['classes', 'lessons', 'subjects', 'tags'],
  params: z.strictObject({}),
  checks: (instance, scope) => [
    {
      family: 'pool',
      lessons: lessonsIn(instance, scope),
      capacity: 1,
      explain: (lessons, slot) => ({
        sentence: { key: 'rules.no-overlap.broken', values: aboutCrowd(instance, lessons, slot) },
        lessons,
      }),
    },
  ],
});
