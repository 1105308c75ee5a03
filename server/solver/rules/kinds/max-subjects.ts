import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import type { Check } from '@/server/solver/scoring/checks';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

/** A professor teaches so many different subjects at most. Counts the subjects too many. */
export const maxSubjects = defineRule({
  kind: 'max-subjects',
  scopes: ['professors'],
  params: z.strictObject({ subjects: z.int().min(1).max(LIMITS.subjects) }),
  checks: (instance, scope, { subjects }) =>
    ownersIn(instance, scope).map((owner): Check => ({
      family: 'agenda',
      owner,
      reads: 'load',
      shape: { is: 'of-subjects' },
      count: (state) => Math.max(0, state.subjects[owner] - subjects),
      explain: (state) => ({
        sentence: {
          key: 'rules.max-subjects.broken',
          values: { ...aboutOwner(instance, owner), taught: state.subjects[owner], subjects },
        },
        lessons: state.lessonsOf(owner),
      }),
    })),
});
