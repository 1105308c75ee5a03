import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';
import { lessonNames } from '../wording';

/** Lessons that are back to back stay in one room. Counts the pairs that change. */
export const sameRoomIfConsecutive = defineRule({
  kind: 'same-room-if-consecutive',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const { dayOf, duration } = instance;
    return groupsIn(instance, scope)
      .flatMap(pairsOf)
      .map(([one, other]): Check => ({
        family: 'relation',
        lessons: [one, other],
        reads: ['start', 'room'],
        count: ({ start, room }) => {
          if (
            room[one] === room[other] ||
            room[one] === NONE ||
            room[other] === NONE ||
            start[one] === NONE ||
            start[other] === NONE
          )
            return 0;
          return Number(
            dayOf[start[one]] === dayOf[start[other]] &&
              (start[one] + duration[one] === start[other] ||
                start[other] + duration[other] === start[one]),
          );
        },
        explain: () => ({
          sentence: {
            key: 'rules.same-room-if-consecutive.broken',
            values: { lessons: lessonNames(instance, [one, other]) },
          },
          lessons: [one, other],
        }),
      }));
  },
});
