import type { PinOfLesson, Requirement } from '@/domain/diagnosis';
import { groupBy } from '@/domain/names';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import type { Check } from '../scoring/checks';
import { compileRules, type Model } from '../scoring/compile';
import { type Instance, NONE } from '../model/instance';
import { ruleDescriber } from '../rules/describe-rule';
import { during, lessonName, when } from '../rules/wording';
import { holdersOf, memberOfLesson, membersOf, narrowed, splitOf } from './members';

/** Imported terms have a rule for each class; more than this many of them are told as one. */
const MOST_ALIKE = 4;

export interface RuleClause {
  rule: Rule;
  /** Absent for the whole rule. */
  memberId?: string;
}

/** The least that can be blamed: an essential rule for one of its members, or a pin. */
export type Clause = RuleClause | PinOfLesson;

/** What a timetable is asked to keep: a model's essential rules, and the pins of `from`. */
export interface Premises {
  model: Model;
  from: Timetable;
}

export function isPin(clause: Clause): clause is PinOfLesson {
  return 'pin' in clause;
}

export function keyOf(clause: Clause): string {
  return JSON.stringify(
    isPin(clause) ? [null, clause.lessonId, clause.pin] : [clause.rule.id, clause.memberId],
  );
}

export function distinct(clauses: Clause[]): Clause[] {
  return [...new Map([...new Set(clauses)].map((clause) => [keyOf(clause), clause])).values()];
}

export function clauseOfCheck(instance: Instance, rule: Rule, check: Check): RuleClause {
  if (splitOf(rule) === null || check.family === 'pool') return { rule };
  if ('owner' in check) return { rule, memberId: instance.owners[check.owner].id };
  const lesson = check.family === 'relation' ? check.lessons.at(0) : check.lesson;
  return { rule, memberId: lesson === undefined ? lesson : memberOfLesson(instance, rule, lesson) };
}

function clausesOfRule(instance: Instance, rule: Rule): RuleClause[] {
  return splitOf(rule) === null
    ? [{ rule }]
    : membersOf(instance, rule).map((memberId) => ({ rule, memberId }));
}

export function pinsIn({ placements }: Timetable): PinOfLesson[] {
  return placements.flatMap(({ lessonId, pinned }) => pinned.map((pin) => ({ lessonId, pin })));
}

export function allClauses({ model: { instance, rules }, from }: Premises): Clause[] {
  return [...pinsIn(from), ...rules.flatMap(({ rule }) => clausesOfRule(instance, rule))];
}

export function withPins({ placements }: Timetable, pins: PinOfLesson[]): Timetable {
  const byLesson = groupBy(pins, ({ lessonId }) => lessonId);
  return {
    placements: placements.map((placement) => ({
      ...placement,
      pinned: byLesson.get(placement.lessonId)?.map(({ pin }) => pin) ?? [],
    })),
  };
}

export function withoutPins(timetable: Timetable, pins: PinOfLesson[]): Timetable {
  const released = new Set(pins.map(keyOf));
  return withPins(
    timetable,
    pinsIn(timetable).filter((pin) => !released.has(keyOf(pin))),
  );
}

/** Each rule among the clauses, with its members there; null stands for all. */
export function byRule(clauses: Clause[]): { rule: Rule; memberIds: string[] | null }[] {
  const ofRules = clauses.flatMap((clause) => (isPin(clause) ? [] : clause));
  return [...groupBy(ofRules, ({ rule }) => rule.id).values()].map((group) => {
    const memberIds = group.flatMap(({ memberId }) => memberId ?? []);
    return { rule: group[0].rule, memberIds: memberIds.length < group.length ? null : memberIds };
  });
}

export function rulesOf(instance: Instance, clauses: Clause[]): Rule[] {
  return byRule(clauses).map(({ rule, memberIds }) => narrowed(instance, rule, memberIds));
}

/** The same term, asked to keep these clauses and nothing else. */
export function keepingOnly({ model: { instance }, from }: Premises, clauses: Clause[]): Premises {
  return {
    model: compileRules(instance, rulesOf(instance, clauses)),
    from: withPins(from, clauses.filter(isPin)),
  };
}

export function describerOf({ problem }: Instance): (rule: Rule) => Sentence {
  return ruleDescriber(problem);
}

export function describeClauses(premises: Premises, clauses: Clause[]): Requirement[] {
  const { instance } = premises.model;
  const describe = instance.remember(describerOf);
  const pins = clauses.filter(isPin);
  const given = toAssignment(instance, pins.length > 0 ? premises.from : { placements: [] });
  const describePin = ({ lessonId, pin }: PinOfLesson): Sentence => {
    const lesson = instance.lessonIndex.get(lessonId) ?? NONE;
    const value = given[pin][lesson];
    const owner = pin === 'room' ? instance.firstRoomOwner + value : value;
    const values = { lesson: lessonName(instance, lesson), pin };
    if (value === NONE) return { key: 'diagnosis.pinnedToNothing', values };
    const to = pin === 'start' ? when(instance, value) : instance.owners[owner].name;
    const toRange = pin === 'start' ? during(instance, value, lesson) : to;
    return { key: 'diagnosis.pinned', values: { ...values, to, toRange } };
  };
  const alike = groupBy(rulesOf(instance, clauses), ({ kind, params }) =>
    JSON.stringify([kind, params]),
  );
  const describeAlike = (rules: Rule[]): Requirement[] => {
    if (rules.length <= MOST_ALIKE)
      return rules.map((rule) => ({
        ruleIds: [rule.id],
        sentence: describe(rule),
        holders: holdersOf(instance, rule),
      }));
    const values = { rule: describe(rules[0]), count: rules.length - 1 };
    return [
      {
        ruleIds: rules.map(({ id }) => id),
        sentence: { key: 'diagnosis.andAlike', values },
        holders: [],
      },
    ];
  };
  return [
    ...[...alike.values()].flatMap(describeAlike),
    ...pins.map((pin) => ({ ruleIds: [], sentence: describePin(pin), holders: [] })),
  ];
}
