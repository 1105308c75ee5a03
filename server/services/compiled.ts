import type { Assessment } from '@/domain/assessment';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { assess } from '@/server/solver/assess';
import { toAssignment } from '@/server/solver/assignment';
import { compile, type Model } from '@/server/solver/compile';

const models = new WeakMap<Problem, Model>();

/** A stored term is compiled once, for as long as the store keeps handing out the same one. */
export function modelOf(problem: Problem): Model {
  const model = models.get(problem) ?? compile(problem);
  models.set(problem, model);
  return model;
}

export function assessStored(problem: Problem, timetable: Timetable): Assessment {
  const model = modelOf(problem);
  return assess(model, toAssignment(model.instance, timetable));
}
