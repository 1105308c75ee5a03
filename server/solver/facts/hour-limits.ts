import { z } from 'zod';
import { hoursSchema } from '@/domain/fields';
import { hourLimitsOf } from '@/domain/hour-limits';
import { HOUR } from '@/domain/teaching-hours';
import { hoursElsewhereOf, sumOfHours } from '@/domain/workload';
import type { Instance } from '../model/instance';
import { hourCheck } from '../rules/hour-checks';
import { ownersIn } from '../rules/scope';
import type { AgendaCheck } from '../scoring/checks';
import { defineFact, type Fact, holdersAmong } from './fact';

/** Says how much of the load is in other departments, or it would not add up to the lessons shown. */
function namingHoursElsewhere({ problem, owners }: Instance, check: AgendaCheck): AgendaCheck {
  const away = hoursElsewhereOf(problem, owners[check.owner].id);
  if (away.length === 0) return check;
  const explain: AgendaCheck['explain'] = (state) => {
    const { sentence, ...finding } = check.explain(state);
    const values = {
      ...sentence.values,
      load: sentence,
      away: sumOfHours(away),
      others: away.map(({ by }) => by),
    };
    return { ...finding, sentence: { key: 'sharing.loadWithElsewhere', values } };
  };
  return { ...check, explain };
}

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
      return ownersIn(instance, scope).map((professor) => {
        const wording = { kind: `${side}-hours`, values: { hours } };
        const check = hourCheck(instance, professor, wording, (taught) =>
          Math.ceil(Math.max(0, sign * (taught - limit)) / HOUR),
        );
        return { ...namingHoursElsewhere(instance, check), mendedByMore: side === 'least' };
      });
    },
  });
}

/** A professor's weekly hours are within their limits. Each counts the hours beyond, rounded up. */
export const mostHours = hourLimit('most');
/** Nobody on leave owes any. */
export const leastHours = hourLimit('least');
