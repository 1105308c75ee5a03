import { z } from 'zod';
import { countBits } from '@/server/solver/model/bits';
import { defineRule } from '../rule-kind';
import { dailyChecks } from '../week-checks';

/** Every busy period has another just before or after it. Counts those that do not. */
export const noIsolatedLessons = defineRule({
  kind: 'no-isolated-lessons',
  scopes: ['studentSets', 'professors'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    dailyChecks(
      instance,
      scope,
      { kind: 'no-isolated-lessons', values: {}, mendedByMore: true },
      () => (mask) => countBits(mask & ~(mask << 1) & ~(mask >>> 1)),
    ),
});
