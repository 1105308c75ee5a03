import type { Assessment } from '@/domain/assessment';
import type { Problem } from '@/domain/problem';
import type { Weights } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import type { TimetableView } from '@/domain/timetable-view';
import { assessTimetable } from '@/server/solver/assess';
import { viewOf } from '@/server/solver/view';

/** A timetable as coordinators and approvers see it: drawn, scored and explained. */
export interface Report extends Assessment {
  view: TimetableView;
  weights: Weights;
}

export function reportOn(problem: Problem, timetable: Timetable): Report {
  return {
    ...assessTimetable(problem, timetable),
    view: viewOf(problem, timetable),
    weights: problem.weights,
  };
}
