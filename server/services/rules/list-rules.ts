import type { Rule } from '@/domain/rule';
import type { RuleForm } from '@/domain/rule-form';
import type { Sentence } from '@/domain/sentence';
import { loadProblem } from '@/server/db/term-store';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { RULE_FORMS } from '@/server/solver/rules/forms';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export interface RuleList {
  rules: { rule: Rule; sentence: Sentence }[];
  forms: RuleForm[];
}

export function listRules(context: Context, { termId }: TermInput): Promise<RuleList> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const problem = await loadProblem(tx, term);
    const describe = ruleDescriber(problem);
    return {
      rules: problem.rules.map((rule) => ({ rule, sentence: describe(rule) })),
      forms: RULE_FORMS,
    };
  });
}
