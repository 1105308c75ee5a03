import type { Problem } from '@/domain/problem';
import { parseProblem } from '@/server/solver/parse-problem';
import { lunchBreak, usualRulesFor } from './usual-rules';
import type { Say } from './usual-week';

/** Gives a term that was made from spreadsheets alone the department's usual rules. */
export function withUsualRules(term: Problem, say: Say): Problem {
  const rules = [...usualRulesFor(term), lunchBreak(say)];
  return parseProblem({
    ...term,
    rules: rules.map((rule, position) => ({ id: `rule-${position + 1}`, ...rule })),
  });
}
