import type { Easing } from '@/domain/diagnosis';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import type { Instance } from '../instance';
import { describeScope, describeSlots } from '../rules/describe-rule';
import { describerOf } from './clauses';
import { eased, limitAfter } from './easing';
import { narrowed } from './members';

/** The kinds that have a sentence of their own; the others are read back as the rule that they become. */
const WORDED_LIMITS = new Set(['max-days', 'max-lessons', 'min-lessons', 'lab-capacity']);

export function describeEasing(
  instance: Instance,
  whole: Rule,
  { memberIds, how }: Easing,
): Sentence {
  const describe = instance.remember(describerOf);
  const rule = narrowed(instance, whole, memberIds);
  const { kind, scope, params } = rule;
  const whom = describeScope(scope, instance.names);
  const say = (name: string, values: Sentence['values']): Sentence => ({
    key: `diagnosis.easings.${name}`,
    values,
  });
  if (how.by === 'slots') {
    const slots = describeSlots(how.slots, instance.problem.week);
    if (kind === 'break-times') return say('openBreak', { slots });
    if (kind !== 'marked-slots') return say('openSlots', { slots, whom });
    return say('openMarks', { slots, whom, mark: { key: `marks.${String(params.mark)}` } });
  }
  if (how.by === 'tier')
    return kind === 'avoid-level' && memberIds
      ? say('allowLevel', { whom, level: { key: `levels.${String(params.level)}` } })
      : say('makeImportant', { rule: describe(rule) });
  const values = {
    was: limitAfter(rule, 0)?.value ?? 0,
    now: limitAfter(rule, how.steps)?.value ?? 0,
  };
  return WORDED_LIMITS.has(kind)
    ? say(kind, { ...values, whom, scope: scope.of })
    : say('moveLimit', { ...values, rule: describe(eased(instance, rule, how)[0]) });
}
