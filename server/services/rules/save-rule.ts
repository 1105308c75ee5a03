import type { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import { ruleSchema } from '@/domain/rule';
import { ruleKind } from '@/server/solver/rules/catalogue';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import type { Context } from '../context';
import { editSetup, itemWithId, setupInput, type SetupResult, withItem } from '../setup/edit-setup';

export const saveRuleInput = setupInput.extend({
  rule: ruleSchema.extend({ id: idSchema.optional() }),
});
export const deleteRuleInput = setupInput.extend({ ruleId: idSchema });

export function saveRule(
  context: Context,
  input: z.infer<typeof saveRuleInput>,
): Promise<SetupResult> {
  return editSetup(context, input, (problem) => {
    const rule = {
      ...input.rule,
      params: parseShape(ruleKind(input.rule.kind).params, input.rule.params),
    };
    return {
      problem: { ...problem, rules: withItem(problem.rules, rule.id, (id) => ({ ...rule, id })) },
      action: rule.id === undefined ? 'ruleAdded' : 'ruleChanged',
      values: {
        rule: ruleDescriber(problem)({ ...rule, id: '' }),
        tier: { key: `tiers.${rule.tier}` },
        enabled: String(rule.enabled),
      },
    };
  });
}

export function deleteRule(
  context: Context,
  input: z.infer<typeof deleteRuleInput>,
): Promise<SetupResult> {
  return editSetup(context, input, (problem) => {
    const rule = itemWithId(problem.rules, input.ruleId);
    return {
      problem: { ...problem, rules: problem.rules.filter((other) => other !== rule) },
      action: 'ruleDeleted',
      values: { rule: ruleDescriber(problem)(rule) },
    };
  });
}
