import type { Easing } from '@/domain/diagnosis';
import { hourLimitsOf } from '@/domain/hour-limits';
import { LIMITS } from '@/domain/limits';
import type { Class, Problem, StudentSet } from '@/domain/problem';
import type { Contract, Professor } from '@/domain/professor';
import { type Rule, takesIn } from '@/domain/rule';
import { leavesOf, shiftsOfSets } from '@/domain/student-sets';
import { type Shift, SHIFTS } from '@/domain/week';
import { factOfKind } from '../facts/catalogue';

type How = Easing['how'];

/** The facts that are one figure: which parameter, and which way is looser. */
const FIGURES: Record<string, { param: string; sign: number; most: number } | undefined> = {
  'most-hours': { param: 'hours', sign: 1, most: LIMITS.hours },
  'least-hours': { param: 'hours', sign: -1, most: LIMITS.hours },
  'class-seats': { param: 'seats', sign: -1, most: Infinity },
};

/** The facts that are eased by emptying a class's fields. A fixed time is its lessons'. */
const EMPTIED: Record<string, Partial<Class> | undefined> = {
  'fixed-time': {},
  'fixed-room': { fixedRoomId: null },
  'room-features': { needsLab: false, features: [] },
  'avoided-sets': { avoidedSetIds: [] },
};

function inHundredths(hours: number): number {
  return Math.round(hours * 100) / 100;
}

/** The way that a fact's own field can be eased, if any. */
export function wayToEase({ kind }: Rule): 'limit' | 'shifts' | 'emptying' | undefined {
  if (FIGURES[kind]) return 'limit';
  if (EMPTIED[kind]) return 'emptying';
  return kind.endsWith('-shifts') ? 'shifts' : undefined;
}

export function figureAfter({ kind, params }: Rule, steps: number): number {
  const { param = '', sign = 0 } = FIGURES[kind] ?? {};
  return Math.max(0, inHundredths(Number(params[param]) + sign * steps));
}

function shiftsAfter({ params }: Rule, added: Shift[]): Shift[] {
  return SHIFTS.filter((shift) => [...(params.shifts as Shift[]), ...added].includes(shift));
}

export function canEaseFact(rule: Rule, how: How): boolean {
  if (how.by === 'tier') return Boolean(factOfKind(rule.kind)?.setting);
  if (how.by !== wayToEase(rule)) return false;
  if (how.by !== 'limit') return true;
  const figure = figureAfter(rule, how.steps);
  return figure <= (FIGURES[rule.kind]?.most ?? 0) && figure !== figureAfter(rule, how.steps - 1);
}

/** What the fact would compile to once its field is eased. */
export function easedFact(rule: Rule, how: How): Rule[] {
  if (how.by === 'shifts') return [{ ...rule, params: { shifts: shiftsAfter(rule, how.shifts) } }];
  const param = FIGURES[rule.kind]?.param;
  return how.by === 'limit' && param
    ? [{ ...rule, params: { [param]: figureAfter(rule, how.steps) } }]
    : [];
}

/** Sets one limit, as it stands after reductions, by a personal figure. The other stays as it stands. */
function withHourLimit(
  professor: Professor,
  contracts: Contract[],
  side: 'least' | 'most',
  hours: number,
): Professor {
  const off = professor.reductions.reduce((sum, reduction) => sum + reduction.hours, 0);
  const other = side === 'most' ? 'least' : 'most';
  const kept = hourLimitsOf(professor, contracts)[other];
  const next = { ...professor, [`${side}Hours`]: inHundredths(hours + off) };
  return kept === null || hourLimitsOf(next, contracts)[other] === kept
    ? next
    : { ...next, [`${other}Hours`]: inHundredths(kept + off) };
}

/** Where all the subsets of a set gain a shift, it is the set's own field that changes. */
function withSetShifts(sets: StudentSet[], rule: Rule, added: Shift[]): StudentSet[] {
  const leaves = leavesOf(sets);
  const isEased = (id: string): boolean => takesIn(rule.scope, id);
  const widened = sets.map((set) =>
    set.shifts.length > 0 && leaves.get(set.id)?.every(isEased)
      ? { ...set, shifts: SHIFTS.filter((shift) => [...set.shifts, ...added].includes(shift)) }
      : set,
  );
  const inherited = shiftsOfSets(widened);
  return widened.map((set) =>
    isEased(set.id) && !added.every((shift) => inherited.get(set.id)?.includes(shift))
      ? { ...set, shifts: shiftsAfter(rule, added) }
      : set,
  );
}

/** The term with a fact eased for all whom its rule names, or with its group's tier lowered. */
export function withFactEased(problem: Problem, rule: Rule, how: How): Problem {
  const { kind, scope } = rule;
  const { professors, contracts, classes, lessons, studentSets, factTiers } = problem;
  const edited = <Item extends { id: string }>(items: Item[], edit: (item: Item) => Item): Item[] =>
    items.map((item) => (takesIn(scope, item.id) ? edit(item) : item));

  if (how.by === 'shifts')
    return scope.of === 'professors'
      ? {
          ...problem,
          professors: edited(professors, (one) => ({
            ...one,
            shifts: shiftsAfter(rule, how.shifts),
          })),
        }
      : { ...problem, studentSets: withSetShifts(studentSets, rule, how.shifts) };
  if (how.by === 'limit') {
    const figure = figureAfter(rule, how.steps);
    if (kind === 'class-seats')
      return { ...problem, classes: edited(classes, (one) => ({ ...one, seats: figure })) };
    const side = kind === 'most-hours' ? 'most' : 'least';
    return {
      ...problem,
      professors: edited(professors, (one) => withHourLimit(one, contracts, side, figure)),
    };
  }
  if (how.by === 'tier') {
    const setting = factOfKind(kind)?.setting;
    return setting ? { ...problem, factTiers: { ...factTiers, [setting]: 'important' } } : problem;
  }
  if (kind !== 'fixed-time')
    return { ...problem, classes: edited(classes, (one) => ({ ...one, ...EMPTIED[kind] })) };
  return {
    ...problem,
    lessons: lessons.map((lesson) =>
      takesIn(scope, lesson.classId) ? { ...lesson, fixedStart: null } : lesson,
    ),
  };
}
