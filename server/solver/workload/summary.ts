import type { Violation } from '@/domain/assessment';
import { hoursOf } from '@/domain/clock';
import { type Level, LEVELS, UNANSWERED_LEVEL } from '@/domain/professor';
import { type Choices, type Summary, totalOf } from '@/domain/summary';
import { sumOfHours, totalsOf, type WishesByProfessor, type Workload } from '@/domain/workload';
import type { Assignment } from '../model/assignment';
import type { State } from '../scoring/checks';
import type { Model } from '../scoring/compile';
import { freshState } from '../model/fresh-state';
import type { Instance } from '../model/instance';
import { closedPeriods } from '../rules/masks';
import { wishesOf } from './wishes';
import { workloadOf } from './workload';

const INDIFFERENT = LEVELS.indexOf('indifferent');

/** For each span of the term, the owner's busy periods of each day. */
function weeksOf({ spanCount, dayCount }: Instance, state: State, owner: number): number[][] {
  return Array.from({ length: spanCount }, (_, span) =>
    Array.from({ length: dayCount }, (_, day) => {
      const cell = owner * dayCount + day;
      return state.busy[cell] & ~(spanCount > 1 ? state.idle[cell * spanCount + span] : 0);
    }),
  );
}

function daysOnCampus(instance: Instance, state: State): Summary['days'] {
  const counts = instance.problem.professors
    .map((_, professor) =>
      Math.max(...weeksOf(instance, state, professor).map((week) => week.filter(Boolean).length)),
    )
    .filter((days) => days > 0);
  if (counts.length === 0) return null;
  const most = Math.max(...counts);
  const total = counts.reduce((sum, days) => sum + days, 0);
  return {
    total,
    mean: total / counts.length,
    most,
    atMost: counts.filter((days) => days === most).length,
  };
}

function studentGaps(instance: Instance, state: State): Summary['gaps'] {
  const periods = instance.problem.week.periods.map((period) => ({ hours: hoursOf(period) }));
  const sets = instance.owners.flatMap(({ kind, name }, owner) => {
    const weeks = kind === 'students' ? weeksOf(instance, state, owner) : [];
    if (!weeks.flat().some(Boolean)) return [];
    const closed = closedPeriods(instance, owner);
    const idleIn = (week: number[]): number =>
      sumOfHours(
        week.flatMap((busy, day) =>
          periods.filter((_, period) => {
            const isBetween = busy >>> period > 1 && busy << (31 - period) !== 0;
            return isBetween && ((busy | closed[day]) & (1 << period)) === 0;
          }),
        ),
      );
    return { name, hours: Math.max(...weeks.map(idleIn)) };
  });
  if (sets.length === 0) return null;
  return {
    hours: sumOfHours(sets),
    sets: sets.filter(({ hours }) => hours > 0).length,
    worst: sets.reduce((worst, set) => (set.hours > worst.hours ? set : worst)),
  };
}

function choicesOf(levels: Level[]): Choices {
  const ranks = levels.map((level) => LEVELS.indexOf(level));
  return {
    wanted: ranks.filter((rank) => rank < INDIFFERENT).length,
    indifferent: ranks.filter((rank) => rank === INDIFFERENT).length,
    unwanted: ranks.filter((rank) => rank > INDIFFERENT).length,
  };
}

type Lot = NonNullable<Summary['worst']>;

function lotsOf({ professors }: Workload, wishes: WishesByProfessor): Lot[] {
  return professors.map(({ professorId, name }) => {
    const { levels = {}, unmet = [] } = wishes[professorId] ?? {};
    const given = Object.values(levels).filter((level) => level !== undefined);
    return { name, unmet: unmet.length, firstUnmet: unmet.at(0) ?? null, ...choicesOf(given) };
  });
}

/** Worse off is having more unwanted classes; then a smaller part of wanted ones; then more wishes unmet. */
function worstOf(lots: Lot[]): Summary['worst'] {
  const missed = (lot: Lot): number => (totalOf(lot) - lot.wanted) / Math.max(1, totalOf(lot));
  const ranked = lots
    .filter((lot) => missed(lot) > 0 || lot.unmet > 0)
    .sort(
      (one, other) =>
        other.unwanted - one.unwanted ||
        missed(other) - missed(one) ||
        other.unmet - one.unmet ||
        other.indifferent - one.indifferent,
    );
  return ranked.at(0) ?? null;
}

export function summaryOf(model: Model, assignment: Assignment, violations: Violation[]): Summary {
  const { instance } = model;
  const state = freshState(instance, assignment);
  const workload = workloadOf(instance, assignment);
  const wishes = wishesOf(model, workload, violations);
  const levels = workload.professors.flatMap(({ professorId, duties }) =>
    duties.flatMap(({ classId, seat }) =>
      seat ? (wishes[professorId]?.levels[classId] ?? UNANSWERED_LEVEL) : [],
    ),
  );
  const lots = lotsOf(workload, wishes);
  const hasAnswers = instance.problem.professors.some(({ preferences }) => preferences.length > 0);
  const broken = violations.filter(({ tier, ruleId }) => tier === 'essential' && ruleId !== null);
  const undecided = violations.flatMap(({ ruleId, lessonIds }) => (ruleId ? [] : lessonIds));
  const { over, under, vacant } = totalsOf(workload);
  const hasLimits = workload.professors.some(({ least, most }) => least !== null || most !== null);
  return {
    broken: { count: broken.length, first: broken.at(0)?.sentence ?? null },
    undecided: new Set(undecided).size,
    choices: hasAnswers && levels.length > 0 ? choicesOf(levels) : null,
    worst: worstOf(lots),
    emptyHanded: lots.filter((lot) => lot.wanted === 0 && totalOf(lot) > 0).length,
    unmet: lots.reduce((sum, { unmet }) => sum + unmet, 0),
    days: daysOnCampus(instance, state),
    gaps: studentGaps(instance, state),
    hours:
      hasLimits || vacant > 0
        ? { outside: over + under, vacant, vacantClasses: workload.vacancies.length }
        : null,
  };
}
