import { z } from 'zod';
import { hoursSchema } from '@/domain/fields';
import { hourLimitsOf } from '@/domain/hour-limits';
import { HOUR } from '@/domain/teaching-hours';
import { hourCheck } from '../rules/hour-checks';
import { ownersIn } from '../rules/scope';
import { defineFact, type Fact, holdersAmong } from './fact';

function hourLimit(side: 'least' | 'most'): Fact {
  const sign = side === 'most' ? 1 : -1;
  return defineFact({
    kind: `${side}-hours`,
    of: 'professors',
    setting: 'hours',
    params: z.strictObject({ hours: hoursSchema }),
    values: (params) => params,
    holders: ({ professors, contracts }) =>
      holdersAmong(professors, (professor) => {
        const hours = hourLimitsOf(professor, contracts)[side];
        const binds = side === 'most' || (professor.active && hours !== 0);
        return hours !== null && binds && { hours };
      }),
    checks: (instance, scope, { hours }) => {
      const limit = Math.round(hours * HOUR);
      return ownersIn(instance, scope).map((professor) => ({
        ...hourCheck(instance, professor, { kind: `${side}-hours`, values: { hours } }, (taught) =>
          Math.ceil(Math.max(0, sign * (taught - limit)) / HOUR),
        ),
        mendedByMore: side === 'least',
      }));
    },
  });
}

/** A professor's weekly hours are within their limits. Each counts the hours beyond, rounded up. */
export const mostHours = hourLimit('most');
/** Nobody on leave owes any. */
export const leastHours = hourLimit('least');
