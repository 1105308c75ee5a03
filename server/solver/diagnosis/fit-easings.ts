import { shiftOf } from '@/domain/clock';
import type { Easing } from '@/domain/diagnosis';
import { groupBy } from '@/domain/names';
import { LEVELS } from '@/domain/professor';
import { isFact, type Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import { type Shift, SHIFTS } from '@/domain/week';
import { type Breach, findBreaches } from '../scoring/assess';
import { toAssignment } from '../model/assignment';
import type { ExplainedState } from '../scoring/checks';
import { compileRules, type Model } from '../scoring/compile';
import { freshState } from '../model/fresh-state';
import type { Instance } from '../model/instance';
import { slotsOfRule } from '../problem/parse-problem';
import { clauseOfCheck, distinct, isPin, type RuleClause } from './clauses';
import { wayToEase } from './ease-facts';
import { ALLOWS_SLOTS, canEase, CLOSES_SLOTS, eased } from './easing';
import { membersOf, narrowed } from './members';

/** A limit that has to move further than this is better made important. */
const MOST_STEPS = 24;

/** In steps for one person: giving a rule up is more than moving its limit, and a break is everyone's. */
const SIZES = {
  tier: 3,
  wholeTier: 4,
  breakSlot: 2.5,
  shift: { professors: 3, students: 8 },
  emptying: 2,
};
/** Hours are better spread over several people than heaped on one. */
function sizeOfSteps({ kind }: Rule, steps: number): number {
  if (kind === 'class-seats') return steps / 10;
  return kind === 'most-hours' || kind === 'least-hours' ? (steps * (steps + 6)) / 16 : steps;
}

function breachesOf(instance: Instance, state: ExplainedState, rules: Rule[]): Breach[] {
  return compileRules(instance, rules)
    .rules.filter(({ rule }) => rule.tier === 'essential')
    .flatMap(({ checks }) => checks.flatMap((check) => findBreaches(instance, state, check)));
}

export function brokenClauses({ instance, rules }: Model, timetable: Timetable): RuleClause[] {
  const state = freshState(instance, toAssignment(instance, timetable));
  const broken = rules.flatMap(({ rule, checks }) =>
    checks
      .filter((check) => findBreaches(instance, state, check).length > 0)
      .map((check) => clauseOfCheck(instance, rule, check)),
  );
  return distinct(broken).flatMap((clause) => (isPin(clause) ? [] : clause));
}

/** A fact that is a figure counts by how much it is passed. */
function leastEasingOfFact(instance: Instance, state: ExplainedState, rule: Rule): Easing['how'] {
  const by = wayToEase(rule) ?? 'tier';
  const breaches = breachesOf(instance, state, [rule]);
  if (by === 'limit') return { by, steps: Math.max(...breaches.map(({ count }) => count)) };
  if (by !== 'shifts') return { by };
  const used = breaches
    .flatMap(({ lessons }) => lessons.flatMap((one) => instance.slotsFrom(one, state.start[one])))
    .map((slot) => shiftOf(instance.problem.week.periods[instance.periodOf[slot]]));
  const own = rule.params.shifts as Shift[];
  return { by, shifts: SHIFTS.filter((shift) => used.includes(shift) && !own.includes(shift)) };
}

function leastEasing(instance: Instance, state: ExplainedState, rule: Rule): Easing['how'] {
  if (isFact(rule)) return leastEasingOfFact(instance, state, rule);
  const suffices = (how: Easing['how']): boolean =>
    breachesOf(instance, state, eased(instance, rule, how)).length === 0;
  if (CLOSES_SLOTS.has(rule.kind) || ALLOWS_SLOTS.has(rule.kind)) {
    const lessons = breachesOf(instance, state, [rule]).flatMap((breach) => breach.lessons);
    const used = new Set(
      lessons.flatMap((lesson) => instance.slotsFrom(lesson, state.start[lesson])),
    );
    let slots = instance.slots.filter((_, slot) => used.has(slot));
    // A long lesson covers slots that were never in its way.
    for (const slot of lessons.length < used.size ? slots : []) {
      const fewer = slots.filter((other) => other !== slot);
      if (suffices({ by: 'slots', slots: fewer })) slots = fewer;
    }
    return { by: 'slots', slots };
  }
  for (let steps = 1; steps <= MOST_STEPS && canEase(rule, { by: 'limit', steps }); steps++)
    if (suffices({ by: 'limit', steps })) return { by: 'limit', steps };
  return { by: 'tier' };
}

/** The least edits of the rules after which this timetable keeps them all. */
export function fitEasings(model: Model, timetable: Timetable): Easing[] {
  const { instance } = model;
  const state = freshState(instance, toAssignment(instance, timetable));
  const fitted = brokenClauses(model, timetable).map(({ rule, memberId }) => {
    const memberIds = memberId === undefined ? null : [memberId];
    const how = leastEasing(instance, state, narrowed(instance, rule, memberIds));
    return {
      ruleId: rule.id,
      memberIds: isFact(rule) && how.by === 'tier' ? null : memberIds,
      how,
    };
  });
  const alike = groupBy(fitted, ({ ruleId, how }) => JSON.stringify([ruleId, how]));
  return [...alike.values()].map((group) => ({
    ...group[0],
    memberIds: group[0].memberIds && group.flatMap(({ memberIds }) => memberIds ?? []),
  }));
}

export function sizeOf(instance: Instance, rule: Rule, { memberIds, how }: Easing): number {
  const reach = memberIds?.length ?? Math.max(1, membersOf(instance, rule).length);
  if (how.by === 'limit') return reach * sizeOfSteps(rule, how.steps);
  if (how.by === 'shifts')
    return (
      reach *
      how.shifts.length *
      SIZES.shift[rule.scope.of === 'professors' ? 'professors' : 'students']
    );
  if (how.by === 'emptying') return reach * SIZES.emptying;
  if (how.by === 'slots')
    return reach * how.slots.length * (rule.kind === 'break-times' ? SIZES.breakSlot : 1);
  if (memberIds === null) return reach * Math.max(SIZES.wholeTier, slotsOfRule(rule).length);
  const level = LEVELS.findIndex((one) => one === rule.params.level);
  return reach * (level < 0 ? SIZES.tier : Math.max(1, level - 1));
}
