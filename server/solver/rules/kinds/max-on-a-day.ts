import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { groupsIn } from '../scope';
import { lessonNames } from '../wording';

/** Of a class's lessons, or those listed, so many at most share a day. Counts the lessons over. */
export const maxOnADay = defineRule({
  kind: 'max-on-a-day',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({ lessons: z.int().min(1).max(LIMITS.lessons) }),
  checks: (instance, scope, { lessons: most }) => {
    const { dayOf } = instance;
    const tally = new Int32Array(instance.dayCount);
    return groupsIn(instance, scope)
      .filter((lessons) => lessons.length > most)
      .map((lessons): Check => {
        const excessOf = (start: Int32Array): number => {
          let excess = 0;
          for (let day = 0; day < tally.length; day++) tally[day] = 0;
          for (const lesson of lessons)
            if (start[lesson] !== NONE && ++tally[dayOf[start[lesson]]] > most) excess++;
          return excess;
        };
        return {
          family: 'relation',
          lessons,
          count: ({ start }) => excessOf(start),
          explain: ({ start }) => {
            excessOf(start);
            const crowded = lessons.filter((lesson) => tally[dayOf[start[lesson]]] > most);
            const values = { lessons: lessonNames(instance, crowded), most };
            return { sentence: { key: 'rules.max-on-a-day.broken', values }, lessons: crowded };
          },
        };
      });
  },
});
