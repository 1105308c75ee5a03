import { slotsOutside } from '@/domain/clock';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { shiftsOfSets } from '@/domain/student-sets';
import { chosenIn, type Timetable } from '@/domain/timetable';
import type { ClosedSlots, LessonView, Named, TimetableView } from '@/domain/timetable-view';
import { fitTimetable } from '../model/assignment';
import { Instance } from '../model/instance';
import { bookedSlotsOf } from './booked-slots';
import { slotsOfRule } from './parse-problem';
import { breakTimes } from '../rules/kinds/break-times';
import { labelParam } from '../rules/params';
import { unavailable } from '../rules/kinds/unavailable';

export function closedSlotsOf({ rules }: Problem): ClosedSlots[] {
  return rules
    .filter(
      ({ kind, enabled, tier }) =>
        enabled && tier === 'essential' && [breakTimes.kind, unavailable.kind].includes(kind),
    )
    .map((rule) => ({
      scope: rule.scope,
      label: labelParam.label.parse(rule.params.label),
      slots: slotsOfRule(rule),
    }));
}

/** One entry for all who keep the same shifts. */
function slotsOutsideShifts({ week, professors, studentSets }: Problem): ClosedSlots[] {
  const shiftsOfSet = shiftsOfSets(studentSets);
  const leaves = studentSets
    .filter(({ subsetIds }) => subsetIds.length === 0)
    .map(({ id }) => ({ id, shifts: shiftsOfSet.get(id) ?? [] }));
  const closedTo = (of: 'professors' | 'studentSets', owners: typeof leaves): ClosedSlots[] =>
    [...groupBy(owners, ({ shifts }) => shifts.join()).values()].map((alike) => ({
      scope: { of, ids: alike.map(({ id }) => id) },
      label: '',
      slots: slotsOutside(week, alike[0].shifts),
    }));
  return [...closedTo('professors', professors), ...closedTo('studentSets', leaves)].filter(
    ({ slots }) => slots.length > 0,
  );
}

export function viewOf(
  problem: Problem,
  timetable: Timetable,
  instance = new Instance(problem),
): TimetableView {
  const { placements } = fitTimetable(instance, timetable);
  const lessons = instance.lessons
    .slice(0, instance.ownLessonCount)
    .map(({ id, classId, duration, studentSetIds, fixedProfessorIds }, lesson): LessonView => {
      const { start, roomId, lab, pinned } = placements[lesson];
      const { name, codes, weeks, toBeHired } = instance.offeringOf(lesson);
      const subjectNumber = instance.subjectOf[lesson];
      return {
        id,
        classId,
        duration,
        studentSetIds,
        subjectNumber,
        start,
        roomId,
        lab,
        pinned,
        subject: problem.subjects[subjectNumber].name,
        className: name,
        codes: [problem.subjects[subjectNumber].code, ...codes].filter(Boolean),
        weeks,
        toBeHired,
        professorIds: [...fixedProfessorIds, ...chosenIn(placements[lesson])],
      };
    });
  const teaching = new Set(lessons.flatMap(({ professorIds }) => professorIds));
  const nameOnly = ({ id, name }: Named): Named => ({ id, name });
  return {
    week: problem.week,
    professors: problem.professors
      .filter(({ id, active }) => active || teaching.has(id))
      .map(nameOnly),
    studentSets: problem.studentSets.map(({ id, name, subsetIds, programme }) => ({
      id,
      name,
      subsetIds,
      programme,
    })),
    rooms: problem.rooms.map(nameOnly),
    lessons,
    closed: [
      ...closedSlotsOf(problem),
      ...slotsOutsideShifts(problem),
      ...instance.remember(bookedSlotsOf),
    ],
  };
}

/** Nothing about anyone's wishes: not even the slots closed to a professor, or what was pinned. Nor other departments' bookings. */
export function publicViewOf(problem: Problem, timetable: Timetable): TimetableView {
  const view = viewOf({ ...problem, elsewhere: undefined }, timetable);
  return {
    ...view,
    lessons: view.lessons.map((lesson) => ({ ...lesson, pinned: [] })),
    closed: view.closed.filter(({ scope }) => scope.of !== 'professors'),
  };
}
