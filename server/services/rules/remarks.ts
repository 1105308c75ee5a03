import { namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import {
  canReplaceGeneral,
  replaces,
  withPersonalLimits,
} from '@/server/solver/scoring/general-rules';
import { describeScope } from '@/server/solver/rules/describe-rule';

/** Says how each rule stands to the others: which personal limit replaces a general one, and whom that then leaves out. */
export function remarker(problem: Problem): (rule: Rule) => Sentence | null {
  const names = namesOf(problem);
  const general = problem.rules.filter(({ scope, enabled }) => enabled && scope.ids === 'all');
  const inForce = new Map(withPersonalLimits(problem).map(({ id, scope }) => [id, scope]));
  return (rule) => {
    const { of, ids, except } = rule.scope;
    if (!rule.enabled) return null;
    if (ids !== 'all') {
      if (!canReplaceGeneral(rule.kind) || !general.some((other) => replaces(rule, other)))
        return null;
      return { key: `ruleList.remarks.${rule.replacesGeneral ? 'replaces' : 'bothHold'}` };
    }
    const freed = inForce.get(rule.id)?.except?.filter((id) => !except?.includes(id)) ?? [];
    if (freed.length === 0) return null;
    return {
      key: 'ruleList.remarks.frees',
      values: { whom: describeScope({ of, ids: freed }, names) },
    };
  };
}
