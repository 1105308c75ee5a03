import { TermCalendar } from '@/domain/class-weeks';
import { HOUR, TeachingHours } from '@/domain/teaching-hours';
import type { Instance } from './instance';

/** Who is credited with how much, averaged over the term, in hundredths of an hour. */
export interface HourLoads {
  /** By lesson: for its chosen professor, for each of its fixed ones, and for someone to be hired. */
  chosen: Int32Array;
  fixed: number[][];
  vacant: Int32Array;
  /** By professor: what their fixed lessons, and their hours in other departments, add up to. */
  standing: Int32Array;
}

function shareOut(instance: Instance): HourLoads {
  const { problem, lessons } = instance;
  const [hours, calendar] = [new TeachingHours(problem.week), new TermCalendar(problem)];
  const loads: HourLoads = {
    chosen: new Int32Array(lessons.length),
    fixed: lessons.map(() => []),
    vacant: new Int32Array(lessons.length),
    standing: new Int32Array(problem.professors.length),
  };
  for (const members of instance.lessonsOfClass) {
    if (members[0] >= instance.ownLessonCount) continue;
    const offering = instance.offeringOf(members[0]);
    const own = members.map((lesson) => lessons[lesson]);
    hours.loadsOf(offering, own, calendar.shareOf(offering.weeks)).forEach((load, position) => {
      const lesson = members[position];
      const team = [lesson, ...(instance.companions.get(lesson) ?? [])];
      load.chosen.forEach((amount, share) => (loads.chosen[team[share]] = amount));
      loads.fixed[lesson] = load.fixed;
      loads.vacant[lesson] = load.vacant;
      instance.fixedProfessors[lesson].forEach((professor, place) => {
        loads.standing[professor] += load.fixed[place];
      });
    });
  }
  for (const { professorId, hours: taught } of problem.elsewhere?.hours ?? []) {
    const professor = instance.professorIndex.get(professorId);
    if (professor !== undefined) loads.standing[professor] += Math.round(taught * HOUR);
  }
  return loads;
}

export function hourLoadsOf(instance: Instance): HourLoads {
  return instance.remember(shareOut);
}
