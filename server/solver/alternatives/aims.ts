import { LEVELS } from '@/domain/professor';
import { MULTIPLIER_SCALE, type Rule } from '@/domain/rule';
import type { Summary } from '@/domain/summary';
import type { Assignment } from '../model/assignment';
import type { Check } from '../scoring/checks';
import { type CompiledRule, compileRules, DESIRABLE } from '../scoring/compile';
import type { Instance } from '../model/instance';
import { choiceCheck } from '../rules/choice-checks';
import { maxDays } from '../rules/kinds/max-days';
import { maxWeeklyGaps } from '../rules/kinds/max-weekly-gaps';

const INDIFFERENT = LEVELS.indexOf('indifferent');
/** An aim only steers a search. Its results are scored and explained without it. */
const UNSAID = { kind: 'aim' };

/** One more desirable rule, which draws a search towards what some would rather have. */
export type Aim = CompiledRule;

function ruleOf(kind: string, of: Rule['scope']['of'], multiplier: number, params = {}): Rule {
  const usual = { tier: 'desirable', enabled: true, replacesGeneral: false, note: '' } as const;
  return { id: 'aim', kind, scope: { of, ids: 'all' }, params, multiplier, ...usual };
}

function aimOf(multiplier: number, checks: Check[]): Aim {
  const rule = ruleOf(UNSAID.kind, 'everyone', multiplier);
  return { rule, tier: DESIRABLE, units: Math.round(multiplier * MULTIPLIER_SCALE), checks };
}

/** The aims that this timetable leaves something to gain by. */
export function aimsFor(instance: Instance, { days, gaps, choices }: Summary): Aim[] {
  const fewerDays = days && Math.ceil(days.mean) - 1;
  const rules = [
    ...(fewerDays ? [ruleOf(maxDays.kind, 'professors', 1, { days: fewerDays })] : []),
    ...(gaps?.hours ? [ruleOf(maxWeeklyGaps.kind, 'studentSets', 3, { gaps: 0 })] : []),
  ];
  const wantedClasses = instance.seats.map((seat) =>
    choiceCheck(instance, seat, UNSAID, (one) => instance.levelOf(one, seat[0]) >= INDIFFERENT),
  );
  const isShort = choices && choices.indifferent + choices.unwanted > 0;
  return [...(isShort ? [aimOf(5, wantedClasses)] : []), ...compileRules(instance, rules).rules];
}

/** Other professors for so many classes than each of these timetables has; or, where none is chosen, other times. */
export function aimAwayFrom(instance: Instance, timetables: Assignment[], classes: number): Aim {
  const aspect = instance.seats.length > 0 ? 'professor' : 'start';
  const groups = aspect === 'professor' ? instance.seats : instance.lessonsOfClass;
  const lessons = groups.map(([first]) => first);
  const checks = timetables.map(({ [aspect]: taken }): Check => {
    const had = groups.map((group) => group.map((lesson) => taken[lesson]));
    return {
      family: 'relation',
      lessons,
      reads: [aspect],
      count: ({ [aspect]: now }) => {
        let lacking = classes;
        for (let group = 0; group < lessons.length && lacking > 0; group++)
          if (!had[group].includes(now[lessons[group]])) lacking--;
        return Math.max(0, lacking);
      },
      explain: () => ({ sentence: { key: UNSAID.kind }, lessons }),
    };
  });
  return aimOf(2, checks);
}
