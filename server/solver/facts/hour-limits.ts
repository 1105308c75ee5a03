import { z } from 'zod';
import { hoursSchema } from '@/domain/fields';
import { hourLimitsOf } from '@/domain/hour-limits';
import { LIMITS } from '@/domain/limits';
import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import { HOUR } from '@/domain/teaching-hours';
import { hoursElsewhereOf, sumOfHours } from '@/domain/workload';
import { hourCheck } from '../rules/hour-checks';
import { ownersIn } from '../rules/scope';
import type { AgendaCheck } from '../scoring/checks';
import { defineFact, type Fact, holdersAmong } from './fact';

/** Says how much of a professor's load is in other departments, or it would not add up to the lessons shown. */
export function namingHoursElsewhere(
  problem: Problem,
  professorId: string,
  load: Sentence,
): Sentence {
  const away = hoursElsewhereOf(problem, professorId);
  if (away.length === 0) return load;
  const values = { ...load.values, load, away: sumOfHours(away), others: away.map(({ by }) => by) };
  return { key: 'sharing.loadWithElsewhere', values };
}

function hourLimit(side: 'least' | 'most'): Fact {
  const sign = side === 'most' ? 1 : -1;
  return defineFact({
    kind: `${side}-hours`,
    of: 'professors',
    setting: 'hours',
    params: z.strictObject({ hours: hoursSchema }),
    values: (params) => params,
    holders: ({ professors, contracts, elsewhere }) =>
      holdersAmong(professors, (professor) => {
        const hours = hourLimitsOf(professor, contracts)[side];
        const binds = side === 'most' || (professor.active && hours !== 0);
        // Someone whom other departments alone put over their most is given nothing here, and that is feasible.
        const away =
          side === 'most' ? sumOfHours(hoursElsewhereOf({ elsewhere }, professor.id)) : 0;
        return hours !== null && binds && { hours: Math.max(hours, Math.min(away, LIMITS.hours)) };
      }),
    checks: (instance, scope, { hours }) => {
      const limit = Math.round(hours * HOUR);
      return ownersIn(instance, scope).map((professor) => {
        const wording = { kind: `${side}-hours`, values: { hours } };
        const check = hourCheck(instance, professor, wording, (taught) =>
          Math.ceil(Math.max(0, sign * (taught - limit)) / HOUR),
        );
        const explain: AgendaCheck['explain'] = (state) => {
          const { sentence, ...finding } = check.explain(state);
          const { problem, owners } = instance;
          return {
            ...finding,
            sentence: namingHoursElsewhere(problem, owners[professor].id, sentence),
          };
        };
        return { ...check, explain, mendedByMore: side === 'least' };
      });
    },
  });
}

/** A professor's weekly hours are within their limits. Each counts the hours beyond, rounded up. */
export const mostHours = hourLimit('most');
/** Nobody on leave owes any. */
export const leastHours = hourLimit('least');
