import { hourLimitsOf } from '@/domain/hour-limits';
import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';

const LOAD_KINDS = ['max-lessons', 'min-lessons', 'target-load'];
/** Kinds whose rules add up, such as blocked slots: a personal one is never in place of another. */
const LIMIT_KINDS =
  /^(max-|min-|target-load|balance-hours|fairness|early-start|avoid-level|marked-slots|meeting-patterns|rotate-disliked)/;
/** Parameters that say what is limited, and not by how much. */
const SUBJECT_PARAMS = ['mark', 'level', 'per', 'tags', 'slots', 'firstTags', 'secondTags'];

/** Whether a rule of this kind can take a general one's place. */
export function canReplaceGeneral(kind: string): boolean {
  return LIMIT_KINDS.test(kind);
}

/** The least and the most that a rule lets something be, if it bounds the load or the days. */
function boundsOf({ kind, params }: Rule): { of: string; least: number; most: number } | undefined {
  const of = LOAD_KINDS.includes(kind) ? 'lessons' : /^m(ax|in)-days$/.test(kind) ? 'days' : '';
  if (!of) return undefined;
  const value = Number(params[of]);
  return {
    of,
    least: kind.startsWith('max-') ? 0 : value,
    most: kind.startsWith('min-') ? Infinity : value,
  };
}

/** Whether a personal rule is about the same thing as a general one, and so could take its place. */
export function replaces(personal: Rule, general: Rule): boolean {
  if (personal.scope.of !== general.scope.of) return false;
  if (personal.kind === general.kind)
    return SUBJECT_PARAMS.every(
      (name) => JSON.stringify(personal.params[name]) === JSON.stringify(general.params[name]),
    );
  // A head of department's two lessons at most must free them from everyone's four at least.
  const [own, usual] = [boundsOf(personal), boundsOf(general)];
  return !!own && own.of === usual?.of && (own.most < usual.least || own.least > usual.most);
}

/** The written rules, where those for everyone leave out whoever has a limit of their own in their place. */
export function withPersonalLimits({ rules, professors, contracts }: Problem): Rule[] {
  const personal = rules.filter(
    ({ replacesGeneral, enabled, kind, scope }) =>
      replacesGeneral && enabled && scope.ids !== 'all' && canReplaceGeneral(kind),
  );
  const countedInHours = professors
    .filter((professor) =>
      Object.values(hourLimitsOf(professor, contracts)).some((hours) => hours !== null),
    )
    .map(({ id }) => id);

  return rules.map((rule) => {
    if (rule.scope.ids !== 'all') return rule;
    const freed = [
      ...personal.flatMap((own) => (replaces(own, rule) ? own.scope.ids : [])),
      ...(LOAD_KINDS.includes(rule.kind) ? countedInHours : []),
    ];
    const except = [...new Set([...(rule.scope.except ?? []), ...freed])];
    return freed.length === 0 ? rule : { ...rule, scope: { ...rule.scope, except } };
  });
}
