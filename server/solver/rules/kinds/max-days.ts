import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import { countBits } from '@/server/solver/model/bits';
import { daysParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

const periodsByDay = new Int32Array(LIMITS.days);

/** The busy periods that would have to go for the week to fit in `limit` days. */
function periodsOnSurplusDays(
  busy: Int32Array,
  monday: number,
  dayCount: number,
  limit: number,
): number {
  let daysUsed = 0;
  for (let day = 0; day < dayCount; day++) if (busy[monday + day] !== 0) daysUsed++;
  if (daysUsed <= limit) return 0;

  for (let day = 0; day < dayCount; day++) {
    const periods = countBits(busy[monday + day]);
    let place = day;
    for (; place > 0 && periodsByDay[place - 1] > periods; place--)
      periodsByDay[place] = periodsByDay[place - 1];
    periodsByDay[place] = periods;
  }
  let surplus = 0;
  for (let place = 0; place < dayCount - limit; place++) surplus += periodsByDay[place];
  return surplus;
}

/** Someone has lessons on so many days at most. Counts the busy periods of the lightest others. */
export const maxDays = defineRule({
  kind: 'max-days',
  scopes: ['professors', 'studentSets'],
  params: z.strictObject(daysParam),
  checks: (instance, scope, { days }) =>
    ownersIn(instance, scope).map((owner) => {
      const { dayCount } = instance;
      const monday = owner * dayCount;
      return {
        family: 'agenda',
        owner,
        reads: 'week',
        shape: { is: 'beyond-days', days },
        count: ({ busy }) => periodsOnSurplusDays(busy, monday, dayCount, days),
        explain: (state) => {
          const used = state.busy
            .subarray(monday, monday + dayCount)
            .filter((mask) => mask !== 0).length;
          return {
            sentence: {
              key: 'rules.max-days.broken',
              values: { ...aboutOwner(instance, owner), used, days },
            },
            lessons: state.lessonsOf(owner),
          };
        },
      };
    }),
});
