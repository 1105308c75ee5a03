import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import { factOfKind, FACTS } from '../facts/catalogue';
import { withPersonalLimits } from './general-rules';
import { ruleKind } from '../rules/catalogue';
import type { RuleKind } from '../rules/rule-kind';

/** All that a term's timetables are held to: its written rules, and those that its facts amount to. */
export function rulesInForce(problem: Problem): Rule[] {
  return [...withPersonalLimits(problem), ...FACTS.flatMap((fact) => fact.rulesOf(problem))];
}

export function kindOf({ kind }: Pick<Rule, 'kind'>): RuleKind {
  return factOfKind(kind) ?? ruleKind(kind);
}
