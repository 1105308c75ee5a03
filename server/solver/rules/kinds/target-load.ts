import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

/** An active professor teaches just so many lessons. Counts the lessons over or under. */
export const targetLoad = defineRule({
  kind: 'target-load',
  scopes: ['professors'],
  params: z.strictObject({ lessons: countParam }),
  checks: (instance, scope, { lessons }) =>
    ownersIn(instance, scope)
      .filter((professor) => instance.problem.professors[professor].active)
      .map((owner): Check => ({
        family: 'agenda',
        owner,
        reads: 'load',
        shape: { is: 'of-load' },
        mendedByMore: true,
        count: ({ load }) => Math.abs(load[owner] - lessons),
        explain: (state) => ({
          sentence: {
            key: 'rules.target-load.broken',
            values: { ...aboutOwner(instance, owner), load: state.load[owner], lessons },
          },
          lessons: state.lessonsOf(owner),
          owner,
        }),
      })),
});
