import type { Timetable } from '@/domain/timetable';
import type { WishesByProfessor, Workload } from '@/domain/workload';
import { assess } from '../scoring/assess';
import { toAssignment } from '../model/assignment';
import type { Model } from '../scoring/compile';
import { wishesOf } from './wishes';
import { workloadOf } from './workload';

export function workloadWithWishes(
  model: Model,
  timetable: Timetable,
): { workload: Workload; wishes: WishesByProfessor } {
  const assignment = toAssignment(model.instance, timetable);
  const workload = workloadOf(model.instance, assignment);
  return { workload, wishes: wishesOf(model, workload, assess(model, assignment).violations) };
}
