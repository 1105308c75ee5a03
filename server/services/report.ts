import type { Assessment, Violation } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Weights } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import type { TimetableView } from '@/domain/timetable-view';
import { viewOf } from '@/server/solver/view';
import { assessStored, modelOf } from './compiled';

/** Of one kind in one tier. A hopeless timetable has tens of thousands, which nobody reads. */
const MOST_LISTED = 300;

/** All the violations of one kind in one tier, listed or not. */
export interface KindTotal extends Pick<Violation, 'tier' | 'kind' | 'count'> {
  violations: number;
}

/** A timetable as coordinators and approvers see it: drawn, scored and explained. */
export interface Report extends Assessment {
  totals: KindTotal[];
  /** The lessons that break an essential rule. */
  brokenLessonIds: string[];
  view: TimetableView;
  weights: Weights;
}

export function reportOn(problem: Problem, timetable: Timetable): Report {
  const { violations, ...assessment } = assessStored(problem, timetable);
  const groups = [...groupBy(violations, ({ tier, kind }) => `${tier} ${kind}`).values()];
  const broken = violations.flatMap(({ tier, lessonIds }) =>
    tier === 'essential' ? lessonIds : [],
  );
  return {
    ...assessment,
    violations: groups.flatMap((group) => group.slice(0, MOST_LISTED)),
    totals: groups.map((group) => ({
      tier: group[0].tier,
      kind: group[0].kind,
      count: group.reduce((sum, { count }) => sum + count, 0),
      violations: group.length,
    })),
    brokenLessonIds: [...new Set(broken)],
    view: viewOf(problem, timetable, modelOf(problem).instance),
    weights: problem.weights,
  };
}
