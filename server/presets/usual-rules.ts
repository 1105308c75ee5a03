import { minutesOf } from '@/domain/clock';
import type { Problem } from '@/domain/problem';
import type { Rule, ScopeKind, Tier } from '@/domain/rule';
import type { Week } from '@/domain/week';
import { everyDayAt, LUNCH, type Say } from './usual-week';

export type RuleDraft = Pick<Rule, 'kind' | 'scope' | 'params' | 'tier'> &
  Partial<Pick<Rule, 'multiplier' | 'replacesGeneral'>>;

export function forAll(
  of: ScopeKind,
  tier: Tier,
  kind: string,
  params: Rule['params'] = {},
): RuleDraft {
  return { kind, scope: { of, ids: 'all' }, params, tier };
}

/** Gives the rules of a new term their ids. */
export function numbered(drafts: RuleDraft[]): (RuleDraft & { id: string })[] {
  return drafts.map((rule, position) => ({ id: `rule-${position + 1}`, ...rule }));
}

/** Without these the professors' marks would count for nothing, and clashes would be free. */
export const BASIC_RULES: RuleDraft[] = [
  forAll('everyone', 'essential', 'no-clashes'),
  forAll('professors', 'essential', 'marked-slots', { mark: 'cannot' }),
  forAll('professors', 'desirable', 'marked-slots', { mark: 'rather-not' }),
];

/** The rules of the thesis's department, which has two lessons a class and two-hour periods. */
export const USUAL_RULES: RuleDraft[] = [
  ...BASIC_RULES,
  forAll('professors', 'essential', 'max-days', { days: 3 }),
  forAll('professors', 'essential', 'max-lessons', { lessons: 4 }),
  forAll('professors', 'essential', 'min-lessons', { lessons: 1 }),
  forAll('professors', 'essential', 'avoid-level', { level: 'very-low' }),
  forAll('professors', 'essential', 'avoid-level', { level: 'low' }),
  forAll('professors', 'important', 'avoid-level', { level: 'indifferent' }),
  forAll('professors', 'desirable', 'avoid-level', { level: 'high' }),
  forAll('professors', 'important', 'max-daily-span', { periods: 4 }),
  forAll('classes', 'important', 'min-days-apart', { days: 2, consecutiveIfSameDay: false }),
  forAll('everyone', 'desirable', 'lab-capacity', { labs: 1 }),
];

const LONGEST_DAY_MINUTES = 8 * 60;

/** The thesis's four periods are eight hours of the clock, which in another week are more or fewer periods. */
function withDayLength(rule: RuleDraft, { periods }: Week): RuleDraft {
  const times = periods.flatMap(({ startsAt, endsAt }) =>
    startsAt && endsAt ? { from: minutesOf(startsAt), to: minutesOf(endsAt) } : [],
  );
  if (rule.kind !== 'max-daily-span' || times.length < periods.length) return rule;
  const within = times.map(
    (first) =>
      times.filter(({ from, to }) => from >= first.from && to <= first.from + LONGEST_DAY_MINUTES)
        .length,
  );
  return { ...rule, params: { periods: Math.max(...within) } };
}

/** The thesis's rules, with those that the term's rooms call for. */
export function usualRulesFor({ rooms, week }: Problem): RuleDraft[] {
  const hasLabRooms = rooms.some(({ laboratory }) => laboratory);
  return [
    // Real laboratories take the place of the one that is otherwise assumed.
    ...USUAL_RULES.filter(({ kind }) => kind !== 'lab-capacity' || !hasLabRooms).map((rule) =>
      withDayLength(rule, week),
    ),
    ...(rooms.length > 0 ? [forAll('everyone', 'essential', 'room-capacity')] : []),
    ...(hasLabRooms ? [forAll('everyone', 'essential', 'lab-rooms')] : []),
  ];
}

/** Rules for one professor's situation. */
export const PERSONAL_PRESETS = {
  'doctoral-student': { kind: 'max-days', params: { days: 2 } },
  'administrative-post': { kind: 'max-lessons', params: { lessons: 2 } },
};

export function personalRule(
  preset: keyof typeof PERSONAL_PRESETS,
  professorIds: string[],
): RuleDraft {
  return {
    ...PERSONAL_PRESETS[preset],
    scope: { of: 'professors', ids: professorIds },
    tier: 'essential',
  };
}

export function lunchBreak(say: Say): RuleDraft {
  return forAll('everyone', 'essential', 'break-times', {
    label: say({ key: 'example.lunch' }),
    slots: everyDayAt([LUNCH]),
  });
}
