import { type Problem, PROBLEM_VERSION } from '@/domain/problem';
import { parseProblem } from '@/server/solver/parse-problem';
import { withDepartmentRules } from './department-rules';
import { readyWeek, type ReadyWeekName } from './ready-weeks';
import { USUAL_CONTRACTS } from './usual-contracts';
import { BASIC_RULES, lunchBreak, numbered } from './usual-rules';
import { type Say, usualWeek } from './usual-week';

/** As release 0.1.0 started a term: its week and lunch break, and only the rules that every department has. */
export function emptyTerm(name: string, say: Say): Problem {
  const rules = numbered([...BASIC_RULES, lunchBreak(say)]);
  return parseProblem({ version: PROBLEM_VERSION, name, week: usualWeek(say), rules });
}

/** A ready week, the usual contracts and a department's usual rules. */
export function departmentTerm(name: string, weekName: ReadyWeekName, say: Say): Problem {
  return withDepartmentRules({
    version: PROBLEM_VERSION,
    name,
    week: readyWeek(weekName, say),
    contracts: USUAL_CONTRACTS,
  });
}
