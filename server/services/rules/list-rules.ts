import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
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

/** A FET file lists a class's lessons one by one; the class's name says the same in fewer words. */
function shortener({ lessons }: Problem): (rule: Rule) => Rule {
  const classes = new Map(
    [...groupBy(lessons, ({ classId }) => classId)].map(([classId, own]) => [
      JSON.stringify(own.map(({ id }) => id)),
      classId,
    ]),
  );
  return (rule) => {
    const classId = rule.scope.of === 'lessons' && classes.get(JSON.stringify(rule.scope.ids));
    return classId ? { ...rule, scope: { of: 'classes', ids: [classId] } } : rule;
  };
}

export function listRules(context: Context, { termId }: TermInput): Promise<RuleList> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const problem = await loadProblem(tx, term);
    const describe = ruleDescriber(problem);
    const shorten = shortener(problem);
    return {
      rules: problem.rules.map((rule) => ({ rule, sentence: describe(shorten(rule)) })),
      forms: RULE_FORMS,
    };
  });
}
