import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { DayPlan, tagFilter } from '../day-plan';
import { countParam, idsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { lessonChecks } from '../week-checks';

/** After a lesson with one tag, so many periods pass before one with another. Counts the times that they do not. */
export const minGapsBetweenTags = defineRule({
  kind: 'min-gaps-between-tags',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({
    firstTags: idsParam('tags'),
    secondTags: idsParam('tags'),
    gaps: countParam,
  }),
  checks: (instance, scope, { firstTags, secondTags, gaps }) => {
    const [isFirst, isSecond] = [tagFilter(instance, firstTags), tagFilter(instance, secondTags)];
    return lessonChecks(
      instance,
      scope,
      { kind: 'min-gaps-between-tags', values: { gaps } },
      (owner) => {
        const [firsts, seconds] = [
          new DayPlan(instance, owner, isFirst),
          new DayPlan(instance, owner, isSecond),
        ];
        return (state) => {
          const ends = firsts.edges(state, 'last');
          const starts = seconds.edges(state, 'first');
          let count = 0;
          for (let day = 0; day < ends.length; day++)
            for (let gap = 0; gap < gaps && gap < 31; gap++)
              count += countBits((ends[day] << (gap + 1)) & starts[day]);
          return count;
        };
      },
    );
  },
});
