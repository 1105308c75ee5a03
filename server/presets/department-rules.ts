import { type Problem, type ProblemInput, problemSchema } from '@/domain/problem';
import type { ContinuityKind } from '@/domain/rule-presets';
import { hasWeekend } from '@/domain/weekdays';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { BASIC_RULES, forAll, numbered, type RuleDraft } from './usual-rules';

/** Monday and Wednesday, Tuesday and Thursday, Wednesday and Friday; or Monday, Wednesday and Friday. */
export const USUAL_PATTERNS = [
  [1, 3],
  [2, 4],
  [3, 5],
  [1, 3, 5],
];

/** The rest between two days' work that Brazil's labour law asks for (CLT, art. 66). */
const REST_HOURS = 11;

/**
 * The policy that a new term starts with. Only what no department would allow is essential, so that
 * a first run gives a timetable. What would look odd on the wall weighs more than anyone's comfort.
 */
export const DEPARTMENT_RULES: RuleDraft[] = [
  ...BASIC_RULES,
  forAll('professors', 'essential', 'avoid-level', { level: 'very-low' }),
  forAll('everyone', 'essential', 'room-capacity'),
  {
    ...forAll('classes', 'important', 'meeting-patterns', {
      patterns: USUAL_PATTERNS,
      sameTime: true,
      fromBlockStart: true,
    }),
    multiplier: 2,
  },
  forAll('classes', 'important', 'same-room'),
  forAll('classes', 'important', 'spare-labs'),
  { ...forAll('professors', 'desirable', 'avoid-level', { level: 'low' }), multiplier: 8 },
  { ...forAll('professors', 'desirable', 'min-rest-hours', { hours: REST_HOURS }), multiplier: 8 },
  { ...forAll('professors', 'desirable', 'max-days', { days: 3 }), multiplier: 3 },
  forAll('professors', 'desirable', 'balance-hours', { tolerance: 2 }),
  forAll('studentSets', 'desirable', 'max-daily-gaps', { gaps: 0 }),
];

/** Saturday morning is the last resort, and the rest of the weekend is only for fixed times. */
export const WEEKEND_RULES: RuleDraft[] = [
  forAll('classes', 'essential', 'spare-weekend', { from: 'saturday-afternoon' }),
  {
    ...forAll('classes', 'important', 'spare-weekend', { from: 'saturday-morning' }),
    multiplier: 2,
  },
];

/** For a copied term. A class is worth keeping for a professor who wants it nearly as much as another does. */
export const CONTINUITY_RULES: Record<ContinuityKind, RuleDraft> = {
  'keep-professors': { ...forAll('classes', 'desirable', 'keep-professors'), multiplier: 4 },
  'keep-times': forAll('classes', 'desirable', 'keep-times'),
  'rotate-disliked': forAll('professors', 'important', 'rotate-disliked', { level: 'low' }),
};

/** A professor's wish for the laboratory is not essential, since the class may not fit in any. */
function labRulesFor({ rooms, classes, professors }: Problem): RuleDraft[] {
  if (rooms.some(({ laboratory }) => laboratory))
    return [forAll('everyone', 'important', 'lab-rooms')];
  const isAskedFor =
    classes.some(({ needsLab }) => needsLab) ||
    professors.some(({ preferences }) => preferences.some(({ lab }) => lab !== 'no'));
  // With no laboratory listed, one is assumed.
  return isAskedFor ? [forAll('everyone', 'important', 'lab-capacity', { labs: 1 })] : [];
}

/** A department's usual rules, with those that the term's week and laboratories call for. */
export function departmentRulesFor(problem: Problem): RuleDraft[] {
  return [
    ...DEPARTMENT_RULES,
    ...(hasWeekend(problem.week) ? WEEKEND_RULES : []),
    ...labRulesFor(problem),
  ];
}

export function withDepartmentRules(term: Omit<ProblemInput, 'rules'>): Problem {
  return parseProblem({ ...term, rules: numbered(departmentRulesFor(problemSchema.parse(term))) });
}
