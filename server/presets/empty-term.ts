import { type Problem, PROBLEM_VERSION } from '@/domain/problem';
import { parseProblem } from '@/server/solver/parse-problem';
import { BASIC_RULES, lunchBreak } from './usual-rules';
import { type Say, usualWeek } from './usual-week';

/** A usual week with its lunch break, and only the rules that every department has. */
export function emptyTerm(name: string, say: Say): Problem {
  const rules = [...BASIC_RULES, lunchBreak(say)].map((rule, position) => ({
    id: `rule-${position + 1}`,
    ...rule,
  }));
  return parseProblem({ version: PROBLEM_VERSION, name, week: usualWeek(say), rules });
}
