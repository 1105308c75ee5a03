import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { daysParam } from '../params';
import { defineRule } from '../rule-kind';
import { groupsIn } from '../scope';
import { lessonNames } from '../wording';

/** A class's lessons, or those listed, fall on so many days at least. Counts the days short. */
export const spreadOverDays = defineRule({
  kind: 'spread-over-days',
  scopes: ['classes', 'lessons'],
  params: z.strictObject(daysParam),
  checks: (instance, scope, { days }) => {
    const isUsed = new Uint8Array(instance.dayCount);
    return groupsIn(instance, scope).map((lessons): Check => {
      // A lesson not yet placed is counted as a day to come.
      const daysOf = (start: Int32Array): number => {
        let used = 0;
        for (let day = 0; day < isUsed.length; day++) isUsed[day] = 0;
        for (const lesson of lessons)
          if (start[lesson] === NONE || isUsed[instance.dayOf[start[lesson]]]++ === 0) used++;
        return used;
      };
      return {
        family: 'relation',
        lessons,
        count: ({ start }) => Math.max(0, days - daysOf(start)),
        explain: ({ start }) => ({
          sentence: {
            key: 'rules.spread-over-days.broken',
            values: { lessons: lessonNames(instance, lessons), used: daysOf(start), days },
          },
          lessons,
        }),
      };
    });
  },
});
