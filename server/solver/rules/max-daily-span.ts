import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import { spanOfBits } from '../bits';
import type { AgendaCheck } from '../checks';
import { defineRule } from './rule-kind';
import { ownersIn } from './scope';
import { aboutOwner } from './wording';

/** A day, from its first lesson to its last, lasts so many periods at most. Counts longer days. */
export const maxDailySpan = defineRule({
  kind: 'max-daily-span',
  scopes: ['professors', 'studentSets'],
  params: z.strictObject({ periods: z.int().min(0).max(LIMITS.periodsPerDay) }),
  checks: (instance, scope, { periods }) =>
    ownersIn(instance, scope).flatMap((owner) =>
      instance.problem.week.days.map(({ name }, day): AgendaCheck => {
        const cell = owner * instance.dayCount + day;
        return {
          family: 'agenda',
          owner,
          reads: { day },
          count: ({ busy }) => (spanOfBits(busy[cell]) > periods ? 1 : 0),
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
