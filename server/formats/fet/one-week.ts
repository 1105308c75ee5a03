import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { toAssignment } from '@/server/solver/model/assignment';
import { Instance, lookUp, NONE } from '@/server/solver/model/instance';
import { lessonNames, someOf } from '@/server/solver/rules/wording';

/**
 * FET knows one week, so lessons that share a slot in different weeks would clash there, and it would
 * find no timetable at all. Of those that are placed or fixed so, each but the first is made inactive.
 * Every professor must be a fixed one by now.
 */
export function inOneWeek(problem: Problem, timetable: Timetable, losses: Sentence[]): Problem {
  const instance = new Instance(problem);
  if (instance.spanCount === 1) return problem;
  const { start, room } = toAssignment(instance, timetable);
  const spansTaken = new Map<string, number>();
  const setAside = [...instance.lessons.keys()].filter((lesson) => {
    const { fixedStart } = instance.lessons[lesson];
    const from =
      start[lesson] === NONE && fixedStart ? instance.slotNumber(fixedStart) : start[lesson];
    const fixedRoom = lookUp(instance.roomIndex, [instance.offeringOf(lesson).fixedRoomId ?? '']);
    const owners = [
      ...instance.fixedProfessors[lesson],
      ...instance.leavesOfLesson[lesson],
      ...(room[lesson] === NONE ? fixedRoom : [room[lesson]]).map(
        (one) => instance.firstRoomOwner + one,
      ),
    ];
    const cells = owners.flatMap((owner) =>
      instance.slotsFrom(lesson, from).map((slot) => `${owner} ${slot}`),
    );
    const spans = instance.spansOf[lesson];
    const taken = cells.reduce((all, cell) => all | (spansTaken.get(cell) ?? 0), 0);
    // A real clash stays in the file.
    if (taken !== 0 && (taken & spans) === 0) return true;
    for (const cell of cells) spansTaken.set(cell, (spansTaken.get(cell) ?? 0) | spans);
    return false;
  });
  if (setAside.length === 0) return problem;
  losses.push({
    key: 'losses.setAside',
    values: { lessons: someOf(lessonNames(instance, setAside)) },
  });
  const ids = new Set(setAside.map((lesson) => instance.lessons[lesson].id));
  return {
    ...problem,
    lessons: problem.lessons.map((lesson) =>
      ids.has(lesson.id) ? { ...lesson, active: false } : lesson,
    ),
  };
}
