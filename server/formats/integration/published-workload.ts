import type { Heading, PublishedWorkload } from '@/domain/integration';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { type Duty, sumOfHours } from '@/domain/workload';
import { toAssignment } from '@/server/solver/model/assignment';
import { Instance } from '@/server/solver/model/instance';
import { workloadOf } from '@/server/solver/workload/workload';

export function publishedWorkload(
  problem: Problem,
  timetable: Timetable,
  heading: Heading,
): PublishedWorkload {
  const instance = new Instance(problem);
  const workload = workloadOf(instance, toAssignment(instance, timetable));
  const [offerings, professors] = [byId(problem.classes), byId(problem.professors)];
  const withOutsideIds = (duties: Duty[]): PublishedWorkload['unassigned'] =>
    duties.map((duty) => ({ ...duty, outsideId: offerings.get(duty.classId)?.outsideId || null }));
  return {
    ...heading,
    professors: workload.professors.map((load) => ({
      id: load.professorId,
      name: load.name,
      email: professors.get(load.professorId)?.email ?? null,
      contract: load.contract || null,
      leastHours: load.least,
      mostHours: load.most,
      reducedHours: sumOfHours(load.reductions),
      hours: load.hours,
      hoursElsewhere: sumOfHours(load.elsewhere ?? []),
      duties: withOutsideIds(load.duties),
    })),
    toBeHired: withOutsideIds(workload.vacancies),
    unassigned: withOutsideIds(workload.unassigned),
  };
}
