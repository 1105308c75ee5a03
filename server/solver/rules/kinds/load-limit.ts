import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import type { AgendaCheck, State } from '@/server/solver/scoring/checks';
import type { Instance } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner } from '../wording';

const params = z.strictObject({ lessons: z.int().min(0).max(LIMITS.lessons) });

function loadCheck(
  instance: Instance,
  professor: number,
  key: string,
  lessons: number,
): Omit<AgendaCheck, 'count'> {
  return {
    family: 'agenda',
    owner: professor,
    reads: 'load',
    shape: { is: 'of-load' },
    explain: (state) => ({
      sentence: {
        key,
        values: { ...aboutOwner(instance, professor), load: state.load[professor], lessons },
      },
      lessons: state.lessonsOf(professor),
      owner: professor,
    }),
  };
}

/** A professor teaches so many lessons at most. Counts the professors over the limit. */
export const maxLessons = defineRule({
  kind: 'max-lessons',
  scopes: ['professors'],
  params,
  checks: (instance, scope, { lessons }) =>
    ownersIn(instance, scope).map((professor) => ({
      ...loadCheck(instance, professor, 'rules.max-lessons.broken', lessons),
      count: ({ load }: State): number => (load[professor] > lessons ? 1 : 0),
      distance: ({ load }: State): number => Math.max(0, load[professor] - lessons),
    })),
});

/** An active professor teaches so many lessons at least. Counts those under the limit. */
export const minLessons = defineRule({
  kind: 'min-lessons',
  scopes: ['professors'],
  params,
  checks: (instance, scope, { lessons }) =>
    ownersIn(instance, scope)
      .filter((professor) => instance.problem.professors[professor].active)
      .map((professor) => ({
        ...loadCheck(instance, professor, 'rules.min-lessons.broken', lessons),
        mendedByMore: true,
        count: ({ load }: State): number => (load[professor] < lessons ? 1 : 0),
        distance: ({ load }: State): number => Math.max(0, lessons - load[professor]),
      })),
});
