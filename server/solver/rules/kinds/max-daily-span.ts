import { z } from 'zod';

import { spanOfBits } from '@/server/solver/model/bits';
import type { AgendaCheck } from '@/server/solver/scoring/checks';
import { periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

/** A day, from its first lesson to its last, lasts so many periods at most. Counts longer days. */
export const maxDailySpan = defineRule({
  kind: 'max-daily-span',
  scopes: ['professors', 'studentSets'],
  params: z.strictObject(periodsParam),
  checks: (instance, scope, { periods }) =>
    ownersIn(instance, scope).flatMap((owner) =>
      instance.problem.week.days.map(({ name }, day): AgendaCheck => {
        const cell = owner * instance.dayCount + day;
        return {
          family: 'agenda',
          owner,
          reads: { day },
          shape: { is: 'beyond-span', day, periods },
          count: ({ busy }) => (spanOfBits(busy[cell]) > periods ? 1 : 0),
          distance: ({ busy }) => Math.max(0, spanOfBits(busy[cell]) - periods - 1),
          explain: (state) => ({
            sentence: {
              key: 'rules.max-daily-span.broken',
              values: {
                ...aboutOwner(instance, owner),
                day: name,
                span: spanOfBits(state.busy[cell]),
                periods,
              },
            },
            lessons: state
              .lessonsOf(owner)
              .filter((lesson) => instance.dayOf[state.start[lesson]] === day),
          }),
        };
      }),
    ),
});
