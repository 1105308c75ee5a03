import type { Rule } from '@/domain/rule';

// Whatever the weight of FET's rule that keeps lessons days apart, two things about it are
// absolute: no three share a day, and, if it asks so, two that do are back to back.

const MOST_ON_A_DAY = 2;

const isSoftMinDays = ({ kind, tier }: Rule): boolean =>
  kind === 'min-days-apart' && tier !== 'essential';
const isAdjacency = ({ kind, tier }: Rule): boolean =>
  kind === 'adjacent-if-same-day' && tier === 'essential';
const isDailyLimit = ({ kind, tier, params }: Rule): boolean =>
  kind === 'max-on-a-day' && tier === 'essential' && params.lessons === MOST_ON_A_DAY;
const subjectOf = ({ scope, enabled }: Rule): string => JSON.stringify([scope, enabled]);
const withoutAdjacency = (rule: Rule): Rule => ({
  ...rule,
  params: { ...rule.params, consecutiveIfSameDay: false },
});

/** Makes those two into rules of their own, for one file's rules in turn. */
export function impliedRules(): (rule: Rule) => Rule[] {
  const limited = new Set<string>();
  return (rule) => {
    if (!isSoftMinDays(rule)) return [rule];
    const implied: Pick<Rule, 'kind' | 'params'>[] = [];
    if (rule.params.consecutiveIfSameDay === true)
      implied.push({ kind: 'adjacent-if-same-day', params: {} });
    if (rule.scope.ids.length > MOST_ON_A_DAY && !limited.has(subjectOf(rule)))
      implied.push({ kind: 'max-on-a-day', params: { lessons: MOST_ON_A_DAY } });
    limited.add(subjectOf(rule));
    return [
      ...(rule.multiplier === 0 && implied.length > 0 ? [] : [withoutAdjacency(rule)]),
      ...implied.map((part, position): Rule => ({
        ...rule,
        ...part,
        id: `${rule.id}.${position + 1}`,
        tier: 'essential',
        multiplier: 1,
      })),
    ];
  };
}

/** Turns them back into FET's rule, at 0%, where no other implies them. */
export function foldImplied(rules: Rule[]): Rule[] {
  const limited = new Set(
    rules.filter((rule) => isSoftMinDays(rule) || isAdjacency(rule)).map(subjectOf),
  );
  return rules.flatMap((rule): Rule[] => {
    if (isSoftMinDays(rule)) return [withoutAdjacency(rule)];
    if (!isAdjacency(rule) && !isDailyLimit(rule)) return [rule];
    if (isDailyLimit(rule) && limited.has(subjectOf(rule))) return [];
    const params = { days: 1, consecutiveIfSameDay: isAdjacency(rule) };
    return [{ ...rule, kind: 'min-days-apart', params, tier: 'desirable', multiplier: 0 }];
  });
}
