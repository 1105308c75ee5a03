import { z } from 'zod';
import { LEVELS } from '@/domain/professor';
import type { Check, State } from '@/server/solver/scoring/checks';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

/**
 * Nobody bears much more of the preference penalty than the allowance. Counts the square of each
 * professor's excess, so that relieving the worst served is always worth the most.
 */
export const fairness = defineRule({
  kind: 'fairness',
  scopes: ['professors'],
  params: z.strictObject({ allowance: countParam }),
  checks: (instance, scope, { allowance }) =>
    ownersIn(instance, scope).map((owner): Check => {
      const penaltyOf = ({ loadByLevel }: State): number => {
        let penalty = 0;
        for (let level = 1; level < LEVELS.length; level++)
          penalty += level * loadByLevel[owner * LEVELS.length + level];
        return penalty;
      };
      return {
        family: 'agenda',
        owner,
        reads: 'load',
        shape: { is: 'of-penalty' },
        count: (state) => Math.max(0, penaltyOf(state) - allowance) ** 2,
        explain: (state) => ({
          sentence: {
            key: 'rules.fairness.broken',
            values: { ...aboutOwner(instance, owner), penalty: penaltyOf(state), allowance },
          },
          lessons: state.lessonsOf(owner),
        }),
      };
    }),
});
