import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import { ruleSchema } from '@/domain/rule';
import { ruleKind } from '@/server/solver/rules/catalogue';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { found } from '../access';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { withUnsentFields } from '../saving/unsent-fields';
import {
  editSetup,
  goneMeanwhile,
  newId,
  saveInput,
  setupInput,
  type SetupResult,
} from '../setup/edit-setup';

const formSchema = z.object({ rule: ruleSchema.extend({ id: idSchema.optional() }) });

export const saveRuleInput = saveInput.extend(formSchema.shape);
export const deleteRuleInput = setupInput.extend({ ruleId: idSchema });

export function saveRule(
  context: Context,
  input: z.infer<typeof saveRuleInput>,
  asSent: unknown,
): Promise<SetupResult> {
  return editSetup(context, input, async (problem, access) => {
    const id = input.rule.id ?? newId();
    const earlier = problem.rules.find((rule) => rule.id === id);
    if (input.rule.id !== undefined && !earlier) throw goneMeanwhile(input);
    const stored = { rule: earlier };
    const given = withUnsentFields(formSchema, asSent, stored, input).rule;
    const params = parseShape(ruleKind(given.kind).params, given.params);
    const sent = { rule: { ...given, id, params } };
    const { rule } = earlier
      ? await mergeSave(access, input, { subject: `${input.termId} ${id}`, sent, stored })
      : sent;
    const rules = earlier
      ? problem.rules.map((other) => (other === earlier ? rule : other))
      : [...problem.rules, rule];
    return {
      problem: { ...problem, rules },
      action: earlier ? 'ruleChanged' : 'ruleAdded',
      values: {
        rule: ruleDescriber(problem)(rule),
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
    const rule = found(problem.rules.filter(({ id }) => id === input.ruleId));
    const name = ruleDescriber(problem)(rule);
    return {
      problem: { ...problem, rules: problem.rules.filter((other) => other !== rule) },
      action: 'ruleDeleted',
      values: { rule: name },
      deletes: { kind: 'rules', itemId: rule.id, name },
    };
  });
}
