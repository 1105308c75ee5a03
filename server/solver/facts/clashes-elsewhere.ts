import type { Violation } from '@/domain/assessment';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import { Instance } from '../model/instance';
import { assess } from '../scoring/assess';
import { compileRules } from '../scoring/compile';
import { BOOKING_FACTS } from './bookings';
import { mostHours } from './hour-limits';

export interface Clash extends Pick<Violation, 'kind' | 'sentence' | 'lessonIds'> {
  /** The same for as long as it is the same clash, whether the other department holds or has published. */
  key: string;
  /** The other departments' names. */
  by: string[];
}

/** Where a timetable and the other departments cannot both have their way: in a time, or in a professor's most hours. */
export function clashesElsewhere(problem: Problem, timetable: Timetable): Clash[] {
  const { elsewhere } = problem;
  if (!elsewhere) return [];
  const instance = new Instance(problem);
  const rules = [...BOOKING_FACTS, mostHours]
    .flatMap((fact) => fact.rulesOf(problem))
    .filter(({ tier }) => tier === 'essential');
  const { violations } = assess(compileRules(instance, rules), toAssignment(instance, timetable));
  return violations.flatMap(({ ruleId, kind, sentence, lessonIds }): Clash[] => {
    if (ruleId === null || lessonIds.length === 0) return [];
    const { name, by, when, taught, others } = sentence.values ?? {};
    const departments = kind === mostHours.kind ? others : [by];
    if (!Array.isArray(departments)) return [];
    const what = kind === mostHours.kind ? [taught] : [lessonIds, when, by];
    const key = JSON.stringify([kind, name, ...what]);
    return [
      { key, kind, sentence, lessonIds, by: departments.filter((one) => typeof one === 'string') },
    ];
  });
}
