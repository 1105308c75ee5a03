import { groupBy } from '@/domain/names';
import type { FactTiers, Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { RuleForm } from '@/domain/rule-form';
import type { Sentence } from '@/domain/sentence';
import { loadProblem } from '@/server/db/term-store';
import { STARTING_VALUES } from '@/server/presets/starting-values';
import { FACTS } from '@/server/solver/facts/catalogue';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { RULE_FORMS } from '@/server/solver/rules/forms';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import { remarker } from './remarks';

export interface RuleList {
  rules: { rule: Rule; sentence: Sentence; remark: Sentence | null }[];
  forms: RuleForm[];
  startingValues: typeof STARTING_VALUES;
  /** The groups of facts that the term's set-up has any of. */
  factGroups: (keyof FactTiers)[];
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
    const remarkOn = remarker(problem);
    const inUse = FACTS.flatMap((fact) =>
      fact.setting && fact.rulesOf(problem).length > 0 ? fact.setting : [],
    );
    return {
      rules: problem.rules.map((rule) => ({
        rule,
        sentence: describe(shorten(rule)),
        remark: remarkOn(rule),
      })),
      forms: RULE_FORMS,
      startingValues: STARTING_VALUES,
      factGroups: [...new Set(inUse)],
    };
  });
}
