import { z } from 'zod';
import { dayEdgeChecks } from '../day-edges';
import { anyIdsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES } from '../scope';

/** These lessons are their students' last of the day. Counts the lessons that are not. */
export const endsDay = defineRule({
  kind: 'ends-day',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ taughtBy: anyIdsParam('professors') }),
  checks: (instance, scope, { taughtBy }) =>
    dayEdgeChecks(
      instance,
      scope,
      { kind: 'ends-day' },
      { edge: 'last', whose: 'students', taughtBy },
    ),
});
