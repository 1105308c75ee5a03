import loadHighs, { type Highs } from 'highs';
import type { Diagnosis } from '@/domain/diagnosis';
import { assess } from '../scoring/assess';
import { toAssignment } from '../model/assignment';
import { exactSizeOf, MOST_USEFUL_SIZE } from '../exact/size';
import { solveExactly } from '../exact/solve-exactly';
import type { Budget } from './budget';
import type { Premises } from './clauses';

let highs: Promise<Highs> | undefined;

export function loadedHighs(): Promise<Highs> {
  return (highs ??= loadHighs());
}

/** The model leaves out what it cannot express, so its "no" is a proof and its "yes" must be checked. */
export async function askExactModel(
  { model, from }: Premises,
  budget: Budget,
): Promise<Diagnosis['verdict']> {
  if (!budget.isTimed || budget.isSpent || exactSizeOf(model, from) > MOST_USEFUL_SIZE)
    return 'undecided';
  const { status, timetable } = solveExactly(await loadedHighs(), model, {
    from,
    feasibilityOnly: true,
    seconds: budget.secondsLeft,
  });
  if (status === 'infeasible') return 'impossible';
  return timetable && assess(model, toAssignment(model.instance, timetable)).score.feasible
    ? 'possible'
    : 'undecided';
}
