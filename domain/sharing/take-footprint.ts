import { byId, groupBy } from '../names';
import type { Problem } from '../problem';
import { TermCalendar } from '../class-weeks';
import { leavesOf } from '../student-sets';
import { HOUR, TeachingHours } from '../teaching-hours';
import { chosenIn, type Timetable } from '../timetable';
import { slotKey, slotPositions } from '../week';
import type { Footprint, Sitting } from './footprint';

export function footprintOf(problem: Problem, { placements }: Timetable): Footprint {
  const { week } = problem;
  const positions = slotPositions(week);
  const placed = new Map(placements.map((placement) => [placement.lessonId, placement]));
  const [classes, teaching] = [byId(problem.classes), new TeachingHours(week)];
  const calendar = new TermCalendar(problem);
  const taken = {
    professors: new Map<string, Sitting[]>(),
    rooms: new Map<string, Sitting[]>(),
    classes: new Map<string, Sitting[]>(),
    leaves: new Map<string, Sitting[]>(),
  };
  const leaves = leavesOf(problem.studentSets);
  const hours = new Map<string, number>();
  const active = problem.lessons.filter((lesson) => lesson.active);
  for (const [classId, lessons] of groupBy(active, (lesson) => lesson.classId)) {
    const offering = classes.get(classId);
    if (!offering) continue;
    const loads = teaching.loadsOf(offering, lessons, calendar.shareOf(offering.weeks));
    lessons.forEach(({ id, duration, fixedProfessorIds, studentSetIds }, at) => {
      const placement = placed.get(id);
      const team = [
        ...fixedProfessorIds,
        placement?.professorId,
        ...(placement?.coProfessorIds ?? []),
      ];
      [...loads[at].fixed, ...loads[at].chosen].forEach((amount, place) => {
        const professorId = team[place];
        if (professorId) hours.set(professorId, (hours.get(professorId) ?? 0) + amount);
      });
      const start = placement?.start ? positions.get(slotKey(placement.start)) : undefined;
      if (!placement || start === undefined) return;
      const [day, period] = [Math.floor(start / week.periods.length), start % week.periods.length];
      const sitting = { day, period, duration, weeks: offering.weeks };
      const take = (list: Map<string, Sitting[]>, owner: string): unknown =>
        list.set(owner, [...(list.get(owner) ?? []), sitting]);
      take(taken.classes, classId);
      for (const leaf of studentSetIds.flatMap((set) => leaves.get(set) ?? []))
        take(taken.leaves, leaf);
      if (placement.roomId) take(taken.rooms, placement.roomId);
      for (const one of [...fixedProfessorIds, ...chosenIn(placement)]) take(taken.professors, one);
    });
  }
  return {
    week,
    professors: [...taken.professors],
    rooms: [...taken.rooms],
    classes: [...taken.classes],
    studentSets: [...leaves].map(([id, own]) => [
      id,
      [...new Set(own.flatMap((leaf) => taken.leaves.get(leaf) ?? []))],
    ]),
    hours: [...hours].map(([id, amount]) => [id, amount / HOUR]),
  };
}
