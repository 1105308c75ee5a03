import { type Problem, PROBLEM_VERSION, problemSchema } from '@/domain/problem';
import { readyWeek, type ReadyWeekName } from '@/domain/ready-weeks';
import type { StartingRules } from '@/domain/rule-presets';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { departmentRulesFor } from './department-rules';
import { USUAL_CONTRACTS } from './usual-contracts';
import { BASIC_RULES, lunchBreak, numbered, type RuleDraft, usualRulesFor } from './usual-rules';
import { type Say, usualWeek } from './usual-week';

/** As release 0.1.0 started a term: its week and lunch break, and only the rules that every department has. */
export function emptyTerm(name: string, say: Say): Problem {
  const rules = numbered([...BASIC_RULES, lunchBreak(say)]);
  return parseProblem({ version: PROBLEM_VERSION, name, week: usualWeek(say), rules });
}

const RULES_FOR: Record<StartingRules, (term: Problem) => RuleDraft[]> = {
  department: departmentRulesFor,
  usual: usualRulesFor,
  basic: () => BASIC_RULES,
};

/** A ready week, the usual contracts and, unless others are asked for, a department's usual rules. */
export function departmentTerm(
  name: string,
  weekName: ReadyWeekName,
  say: Say,
  rules: StartingRules = 'department',
): Problem {
  const term = {
    version: PROBLEM_VERSION,
    name,
    week: readyWeek(weekName, say),
    contracts: USUAL_CONTRACTS,
  };
  return parseProblem({ ...term, rules: numbered(RULES_FOR[rules](problemSchema.parse(term))) });
}
