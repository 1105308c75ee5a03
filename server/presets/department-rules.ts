import { BASIC_RULES, forAll, type RuleDraft } from './usual-rules';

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
