import { z } from 'zod';
import { lookUp } from '@/server/solver/model/instance';
import { pairChecks } from '../pair-checks';
import { idsParam } from '../params';
import { defineRule } from '../rule-kind';
import { lessonsIn, pairsAcross } from '../scope';

/** These lessons all end before any of some others starts. Counts the pairs that do not. */
export const beforeLessons = defineRule({
  kind: 'before-lessons',
  scopes: ['lessons', 'classes', 'subjects', 'tags'],
  params: z.strictObject({ laterLessons: idsParam('lessons') }),
  checks: (instance, scope, { laterLessons }) => {
    const later = new Set(lookUp(instance.lessonIndex, laterLessons));
    const earlier = lessonsIn(instance, scope).filter((lesson) => !later.has(lesson));
    return pairChecks(
      instance,
      pairsAcross(earlier, [...later]),
      { kind: 'before-lessons' },
      (lesson) => (first, second) => Number(first + instance.duration[lesson] > second),
    );
  },
});
