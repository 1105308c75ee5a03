import { z } from 'zod';
import { runsBeyond } from '@/server/solver/model/bits';
import { anyIdsParam, periodsParam } from '../params';
import { defineRule } from '../rule-kind';
import { PEOPLE_SCOPES } from '../scope';
import { dailyChecks } from '../week-checks';

/** Someone has so many periods in a row at most; perhaps only with some tags. Counts those too many. */
export const maxInARow = defineRule({
  kind: 'max-in-a-row',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ ...periodsParam, tags: anyIdsParam('tags') }),
  checks: (instance, scope, { periods, tags }) =>
    dailyChecks(
      instance,
      scope,
      { kind: 'max-in-a-row', values: { periods }, tags },
      () => (mask) => runsBeyond(mask, periods),
    ),
});
