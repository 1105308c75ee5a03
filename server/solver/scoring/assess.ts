import type { Assessment, Violation } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import { type Level, LEVELS } from '@/domain/professor';
import { MULTIPLIER_SCALE, TIERS } from '@/domain/rule';
import { type Score, scoreOf } from '@/domain/score';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { type Assignment, toAssignment } from '../model/assignment';
import type { Check, ClashCheck, ExplainedState, Finding, PoolCheck } from './checks';
import { compile, DESIRABLE, ESSENTIAL, IMPORTANT, type Model } from './compile';
import { freshState, professorsOf } from '../model/fresh-state';
import { type Instance, NONE } from '../model/instance';

import { findOmissions } from './omissions';

export type Breach = Finding & { count: number };

function whenCounted(count: number, explain: () => Finding): Breach[] {
  return count > 0 ? [{ ...explain(), count }] : [];
}

/** Of the visits to a slot, those of the span that has the most. */
function fullestSpanOf<Visit extends { lesson: number }>(
  instance: Instance,
  visits: Visit[],
): Visit[] {
  if (instance.spanCount === 1 || visits.length === 1) return visits;
  return Array.from({ length: instance.spanCount }, (_, span) =>
    visits.filter(({ lesson }) => instance.isInSpan(lesson, span)),
  ).reduce((fullest, some) => (some.length > fullest.length ? some : fullest));
}

function findCrowds(
  instance: Instance,
  state: ExplainedState,
  check: ClashCheck | PoolCheck,
): Breach[] {
  const members =
    check.family === 'clash' ? state.lessonsOf(check.owner) : poolMembers(instance, state, check);
  const visits = members.flatMap((lesson) =>
    instance.slotsFrom(lesson, state.start[lesson]).map((slot) => ({ lesson, slot })),
  );
  return [...groupBy(visits, ({ slot }) => slot)].flatMap(([slot, inAnyWeek]) => {
    const present = fullestSpanOf(instance, inAnyWeek);
    const excess = Math.max(0, present.length - (check.family === 'clash' ? 1 : check.capacity));
    const count = check.family === 'clash' ? excess : (excess * (excess + 1)) / 2;
    return whenCounted(count, () =>
      check.explain(
        present.map(({ lesson }) => lesson),
        slot,
      ),
    );
  });
}

function poolMembers(instance: Instance, state: ExplainedState, { lessons }: PoolCheck): number[] {
  return lessons === 'in-lab'
    ? [...instance.lessons.keys()].filter((lesson) => state.inLab[lesson] === 1)
    : lessons;
}

export function findBreaches(instance: Instance, state: ExplainedState, check: Check): Breach[] {
  switch (check.family) {
    case 'start':
    case 'room': {
      const value = state[check.family][check.lesson];
      return value === NONE && check.family === 'start'
        ? []
        : whenCounted(check.count(value), () => check.explain(value));
    }
    case 'owner-slots':
      return state.lessonsOf(check.owner).flatMap((lesson) => {
        const start = state.start[lesson];
        const covered = instance
          .slotsFrom(lesson, start)
          .filter((slot) => check.slots.includes(slot));
        return whenCounted(covered.length, () => check.explain(lesson, start));
      });
    case 'agenda':
    case 'relation':
      return whenCounted(check.count(state), () => check.explain(state));
    case 'clash':
    case 'pool':
      return findCrowds(instance, state, check);
  }
}

function withIds(
  instance: Instance,
  assignment: Assignment,
  { sentence, lessons, owner }: Finding,
): Omit<Violation, 'ruleId' | 'kind' | 'tier' | 'count'> {
  const professors = new Set(
    lessons.flatMap((lesson) => professorsOf(instance, assignment, lesson)),
  );
  if (owner !== undefined && instance.owners[owner].kind === 'professor') professors.add(owner);
  const slots = new Set(
    lessons.flatMap((lesson) => instance.slotsFrom(lesson, assignment.start[lesson])),
  );
  return {
    sentence,
    lessonIds: lessons.map((lesson) => instance.lessons[lesson].id),
    professorIds: [...professors].map((professor) => instance.owners[professor].id),
    slots: [...slots].map((slot) => instance.slots[slot]),
  };
}

/** A score from the tiers' sums, in multiplier units, and the sum of the levels' penalties. */
export function scoreFromSums(
  instance: Instance,
  units: Float64Array,
  penalty: number,
  complete: boolean,
): Score {
  const parts = {
    essential: units[ESSENTIAL] / MULTIPLIER_SCALE,
    important: units[IMPORTANT] / MULTIPLIER_SCALE,
    desirable: units[DESIRABLE] / MULTIPLIER_SCALE,
    preference: penalty / Math.max(1, instance.activeProfessors.length),
  };
  return scoreOf(parts, instance.problem.weights, complete);
}

/** Scores a timetable from scratch and explains every violation, the gravest first. */
export function assess({ instance, rules }: Model, assignment: Assignment): Assessment {
  const state = freshState(instance, assignment);
  const omissions = findOmissions(instance, assignment);
  const violations = omissions.map((finding): Violation => ({
    ruleId: null,
    kind: 'incomplete',
    tier: 'essential',
    count: 0,
    ...withIds(instance, assignment, finding),
  }));
  const sums = new Float64Array(TIERS.length);
  for (const { rule, tier, units, checks } of rules.toSorted(
    (first, second) => first.tier - second.tier,
  )) {
    for (const breach of checks.flatMap((check) => findBreaches(instance, state, check))) {
      sums[tier] += breach.count * units;
      const count = (breach.count * units) / MULTIPLIER_SCALE;
      violations.push({
        ruleId: rule.id,
        kind: rule.kind,
        tier: rule.tier,
        count,
        ...withIds(instance, assignment, breach),
      });
    }
  }

  const lessonsByLevel: Record<Level, number> = {
    'very-high': 0,
    high: 0,
    indifferent: 0,
    low: 0,
    'very-low': 0,
  };
  let penalty = 0;
  assignment.professor.forEach((professor, lesson) => {
    if (professor === NONE) return;
    const level = instance.levelOf(professor, lesson);
    lessonsByLevel[LEVELS[level]]++;
    penalty += level;
  });
  return {
    score: scoreFromSums(instance, sums, penalty, omissions.length === 0),
    violations,
    lessonsByLevel,
  };
}

export function assessTimetable(problem: Problem, timetable: Timetable): Assessment {
  const model = compile(problem);
  return assess(model, toAssignment(model.instance, timetable));
}
