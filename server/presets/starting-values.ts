import { CONTINUITY_RULES, DEPARTMENT_RULES, WEEKEND_RULES } from './department-rules';
import { forAll, type RuleDraft } from './usual-rules';

export type StartingValues = Pick<RuleDraft, 'params' | 'tier' | 'multiplier'>;

/** Kinds that can seldom be met in full, so that as essential rules they would leave no feasible timetable. */
const WISHES = [
  forAll('professors', 'desirable', 'target-load'),
  forAll('professors', 'desirable', 'fairness'),
  forAll('professors', 'desirable', 'max-subjects', { subjects: 3 }),
];

/** A rule of these kinds that is written by hand is about someone in particular, and meant strictly. */
const PERSONAL_KINDS = ['max-days', 'marked-slots', 'no-clashes'];

/** What the form of a new rule starts with, by kind: what a new term would have. */
export const STARTING_VALUES: Partial<Record<string, StartingValues>> = Object.fromEntries(
  [...DEPARTMENT_RULES, ...WEEKEND_RULES, ...Object.values(CONTINUITY_RULES), ...WISHES]
    .filter(({ kind }) => !PERSONAL_KINDS.includes(kind))
    .map(({ kind, params, tier, multiplier }) => [kind, { params, tier, multiplier }]),
);
