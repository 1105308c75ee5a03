// Neither dialect knows facts, exceptions or our newer policies. These say them in the rules that both have.
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { isFact, type Rule, type Scope, takesIn } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { HOUR } from '@/domain/teaching-hours';
import type { Check } from '@/server/solver/scoring/checks';
import { hourLoadsOf } from '@/server/solver/model/hour-loads';
import { Instance } from '@/server/solver/model/instance';
import { kindOf, rulesInForce } from '@/server/solver/scoring/rules-in-force';
import { groupsIn, lessonsIn, ownersIn } from '@/server/solver/rules/scope';
import { spacingOf } from './pattern-spacing';

/** `origin` is the fact or rule that it stands for, by which a loss is named. */
export type PlainRule = Rule & { origin?: Rule };

type Plain = Pick<Rule, 'kind' | 'scope' | 'params'>;

/** What a rule comes to; null stands for a part of it that cannot be said. */
type Restating = (instance: Instance, rule: Rule) => (Plain | null)[];

export function lossOf({ origin, ...rule }: PlainRule): Sentence {
  const lost = origin ?? rule;
  const values = { rule: { key: `rules.${lost.kind}.title` } };
  return { key: isFact(lost) ? 'losses.fact' : 'losses.rule', values };
}

function scopeOfLessons({ lessons }: Instance, some: number[]): Scope {
  return { of: 'lessons', ids: some.map((lesson) => lessons[lesson].id) };
}

/** Null if everyone is excepted. */
function withoutExceptions(instance: Instance, scope: Scope): Scope | null {
  const { of, except = [] } = scope;
  if (except.length === 0 || of === 'everyone') return scope;
  const listed =
    of === 'tags' || of === 'lessons'
      ? scopeOfLessons(instance, lessonsIn(instance, scope))
      : {
          of,
          ids:
            of === 'studentSets'
              ? ownersIn(instance, scope).map((leaf) => instance.owners[leaf].id)
              : [...instance.names[of].keys()].filter((id) => takesIn(scope, id)),
        };
  return listed.ids.length > 0 ? listed : null;
}

/** One rule for each list of starts, or of rooms, that the checks leave some lessons. */
function allowedPlaces(
  instance: Instance,
  checks: Check[],
  family: 'start' | 'room',
): (Plain | null)[] {
  const { slots, problem } = instance;
  const own = checks.flatMap((check) => (check.family === family ? check : []));
  const allowed = [...groupBy(own, ({ lesson }) => lesson)].flatMap(([lesson, some]) => {
    const open =
      family === 'room'
        ? [...problem.rooms.keys()]
        : [...slots.keys()].filter((start) => instance.fits(lesson, start));
    const places = open.filter((place) => some.every((check) => check.count(place) === 0));
    // A rule on rooms would have FET find one for a lesson that may go without.
    const needsRoom = instance.lessons[lesson].needsRoom || some.some((check) => check.asksRooms);
    const isIdle = places.length === open.length && !some.some((check) => check.asksRooms);
    return isIdle || (family === 'room' && !needsRoom) ? [] : { lesson, places };
  });
  return [...groupBy(allowed, ({ places }) => places.join()).values()].map((alike) => {
    const [{ places }] = alike;
    const scope = scopeOfLessons(
      instance,
      alike.map(({ lesson }) => lesson),
    );
    if (places.length === 0) return null;
    return family === 'start'
      ? { kind: 'preferred-starts', scope, params: { slots: places.map((start) => slots[start]) } }
      : {
          kind: 'preferred-rooms',
          scope,
          params: { rooms: places.map((room) => problem.rooms[room].id) },
        };
  });
}

/** For rules that only say where a lesson may be, or when someone is away: read off the solver's own checks. */
const byPlacement: Restating = (instance, rule) => {
  const checks = kindOf(rule).checks(instance, rule);
  return [
    ...allowedPlaces(instance, checks, 'start'),
    ...allowedPlaces(instance, checks, 'room'),
    ...checks.flatMap((check): (Plain | null)[] => {
      if (check.family === 'start' || check.family === 'room') return [];
      if (check.family !== 'owner-slots') return [null];
      const scope = { of: rule.scope.of, ids: [instance.owners[check.owner].id] };
      const slots = check.slots.map((slot) => instance.slots[slot]);
      return slots.length > 0 ? [{ kind: 'unavailable', scope, params: { slots } }] : [];
    }),
  ];
};

/** Hours are a number of lessons only where every lesson counts the same. */
const asLessons: Restating = (instance, { kind, scope, params }) => {
  const amounts = new Set(hourLoadsOf(instance).chosen);
  const [each] = amounts;
  if (amounts.size !== 1 || each === 0) return [null];
  const lessons = Math.round(Number(params.hours) * HOUR) / each;
  return kind === 'most-hours'
    ? [{ kind: 'max-lessons', scope, params: { lessons: Math.floor(lessons) } }]
    : [{ kind: 'min-lessons', scope, params: { lessons: Math.ceil(lessons) } }];
};

const asPairs: Restating = (instance, rule) =>
  kindOf(rule)
    .checks(instance, rule)
    .flatMap((check) => (check.family === 'relation' ? [check.lessons] : []))
    .map((pair) => ({ kind: 'no-overlap', scope: scopeOfLessons(instance, pair), params: {} }));

const asSpacing: Restating = (instance, rule) => [
  ...allowedPlaces(instance, kindOf(rule).checks(instance, rule), 'start'),
  ...groupsIn(instance, rule.scope)
    .filter((group) => group.length > 1 && group.length <= instance.dayCount)
    .filter((group) => group.every((lesson) => !instance.lessons[lesson].fixedStart))
    .flatMap((group): (Plain | null)[] => {
      const scope = scopeOfLessons(instance, group);
      const patterns = rule.params.patterns as number[][];
      const { least, most, isExact } = spacingOf(instance.problem.week, patterns, group.length);
      return [
        { kind: 'min-days-apart', scope, params: { days: least, consecutiveIfSameDay: false } },
        ...(most < instance.dayCount - 1
          ? [{ kind: 'max-days-apart', scope, params: { days: most } }]
          : []),
        ...(rule.params.sameTime === false ? [] : [{ kind: 'same-period', scope, params: {} }]),
        ...(isExact ? [] : [null]),
      ];
    }),
];

const RESTATINGS: Record<string, Restating | undefined> = {
  'unbroken-lessons': byPlacement,
  'class-hours': byPlacement,
  'professor-shifts': byPlacement,
  'student-shifts': byPlacement,
  'professor-taken': byPlacement,
  'room-taken': byPlacement,
  'students-taken': byPlacement,
  'fixed-time': byPlacement,
  'fixed-room': byPlacement,
  'room-features': byPlacement,
  'class-seats': byPlacement,
  'spare-labs': byPlacement,
  'keep-times': byPlacement,
  'spare-weekend': byPlacement,
  'most-hours': asLessons,
  'least-hours': asLessons,
  'avoided-sets': asPairs,
  'meeting-patterns': asSpacing,
  'same-room': (_, { scope }) => [{ kind: 'max-rooms', scope, params: { most: 1 } }],
  // It only ties the solver's own companions to their lessons.
  'co-teaching': () => [],
};

/** All that the term is held to. What cannot be said, or only in part, is added to `losses`. */
export function plainRulesOf(problem: Problem, losses: Sentence[]): PlainRule[] {
  const instance = new Instance(problem);
  return rulesInForce(problem).flatMap((origin): PlainRule[] => {
    const scope = withoutExceptions(instance, origin.scope);
    if (!scope) return [];
    const parts = RESTATINGS[origin.kind]?.(instance, { ...origin, scope });
    if (!parts) return [{ ...origin, scope }];
    const said = parts.filter((part) => part !== null);
    const loss = lossOf(origin);
    if (said.length < parts.length)
      losses.push(said.length > 0 ? { ...loss, key: 'losses.inPart' } : loss);
    return said.map((part) => ({ ...origin, ...part, origin }));
  });
}
