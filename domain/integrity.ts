import { TermCalendar } from './class-weeks';
import {
  requireDatesInTerm,
  requireFixedStartFits,
  requireOrderedHours,
  requireSharesTaught,
} from './fact-integrity';
import { byId, groupBy, type Names, namesOf } from './names';
import type { Problem } from './problem';
import { badInput, refusingAt } from './refusal';
import { type Collection, COLLECTIONS } from './rule';
import { leavesOf } from './student-sets';
import { chosenIn, type Placement, type Timetable } from './timetable';
import { type Slot, slotKey, slotPositions, type Week } from './week';

function requireDistinct(values: string[], key: string, collection: string): void {
  const seen = new Set<string>();
  for (const value of values) {
    if (seen.has(value))
      throw badInput(key, { value, collection: { key: `collections.${collection}` } });
    seen.add(value);
  }
}

export function requireKnown(names: Names, collection: Collection, ids: (string | null)[]): void {
  const given = ids.filter((id) => id !== null);
  requireDistinct(given, 'problem.repeatedId', collection);
  const id = given.find((candidate) => !names[collection].has(candidate));
  if (id !== undefined)
    throw badInput('problem.unknownId', { id, collection: { key: `collections.${collection}` } });
}

export function requireSlots(week: Week, slots: Slot[]): void {
  const days = byId(week.days);
  const periods = byId(week.periods);
  const stray = slots.find(({ day, period }) => !days.has(day) || !periods.has(period));
  if (stray) throw badInput('problem.unknownSlot', { day: stray.day, period: stray.period });
  requireDistinct(slots.map(slotKey), 'problem.repeatedId', 'slots');
}

function checkEach<Item extends { id: string }>(
  items: Item[],
  names: Map<string, string>,
  check: (item: Item) => void,
): void {
  for (const item of items) {
    refusingAt({ key: 'place.item', values: { name: names.get(item.id) || item.id } }, () =>
      check(item),
    );
  }
}

function requireDistinctItems(problem: Problem): void {
  const { days, periods } = problem.week;
  const { subjects, tags, professors, studentSets, rooms, classes, lessons, rules } = problem;
  const { contracts } = problem;
  const named = { days, periods, subjects, tags, professors, studentSets, rooms, contracts };
  for (const [collection, items] of Object.entries({ ...named, classes, lessons, rules })) {
    requireDistinct(
      items.map(({ id }) => id),
      'problem.repeatedId',
      collection,
    );
  }
  for (const [collection, items] of Object.entries(named)) {
    requireDistinct(
      items.map(({ name }) => name),
      'problem.repeatedName',
      collection,
    );
  }
  requireDistinct(
    professors.flatMap(({ email }) => email ?? []),
    'problem.repeatedName',
    'professors',
  );
}

function requireOrderedTimes({ startsOn, endsOn, holidays, week }: Problem): void {
  const reversed = holidays.find(({ from, to }) => to < from);
  if (reversed)
    throw badInput('problem.holidayBackwards', { name: reversed.name || reversed.from });
  if (startsOn && endsOn && endsOn < startsOn) throw badInput('problem.endsBeforeStart');
  const backwards = week.periods.find(
    ({ startsAt, endsAt }) => startsAt && endsAt && endsAt <= startsAt,
  );
  if (backwards) throw badInput('problem.periodBackwards', { name: backwards.name });
}

function checkClasses(problem: Problem, names: Names): void {
  const lessonsOf = groupBy(problem.lessons, ({ classId }) => classId);
  const calendar = new TermCalendar(problem);
  checkEach(problem.classes, names.classes, (offering) => {
    const sharing = offering.shares.map(({ professorId }) => professorId);
    requireKnown(names, 'subjects', [offering.subjectId]);
    requireKnown(names, 'professors', sharing);
    requireKnown(names, 'professors', offering.previousProfessorIds);
    requireKnown(names, 'rooms', [offering.fixedRoomId]);
    requireKnown(names, 'studentSets', offering.avoidedSetIds);
    if (offering.previousStarts.length > 0) requireSlots(problem.week, offering.previousStarts);
    requireSharesTaught(offering, lessonsOf.get(offering.id) ?? []);
    requireDatesInTerm(offering, calendar);
  });
}

/** Refuses a problem whose parts do not fit together. The solver checks rules' parameters. */
export function checkIntegrity(problem: Problem): void {
  requireDistinctItems(problem);
  requireOrderedTimes(problem);
  const names = namesOf(problem);
  const periods = problem.week.periods.length;
  const contracts = new Map(problem.contracts.map(({ id, name }) => [id, name]));
  checkEach(problem.contracts, contracts, requireOrderedHours);
  checkEach(problem.professors, names.professors, (professor) => {
    const { preferences, availability, contractId: id } = professor;
    if (id !== null && !contracts.has(id))
      throw badInput('problem.unknownId', { id, collection: { key: 'collections.contracts' } });
    requireOrderedHours(professor);
    requireKnown(names, 'subjects', professor.previousSubjectIds);
    requireKnown(
      names,
      'subjects',
      preferences.map(({ subjectId }) => subjectId),
    );
    requireSlots(problem.week, availability);
  });
  for (const { of, id } of problem.elsewhere?.bookings ?? []) requireKnown(names, of, [id]);
  for (const { professorId } of problem.elsewhere?.hours ?? [])
    requireKnown(names, 'professors', [professorId]);
  checkEach(problem.studentSets, names.studentSets, (set) =>
    requireKnown(names, 'studentSets', set.subsetIds),
  );
  leavesOf(problem.studentSets);
  checkClasses(problem, names);
  checkEach(problem.lessons, names.lessons, (lesson) => {
    requireKnown(names, 'classes', [lesson.classId]);
    requireKnown(names, 'studentSets', lesson.studentSetIds);
    requireKnown(names, 'tags', lesson.tagIds);
    requireKnown(names, 'professors', lesson.fixedProfessorIds);
    if (lesson.duration > periods)
      throw badInput('problem.lessonTooLong', { duration: lesson.duration, periods });
    if (lesson.fixedStart) requireSlots(problem.week, [lesson.fixedStart]);
    requireFixedStartFits(lesson, problem);
  });
  for (const { id, scope } of problem.rules) {
    refusingAt({ key: 'place.rule', values: { id } }, () => {
      if (scope.ids === 'all' && !scope.except?.length) return;
      if (scope.ids !== 'all' && scope.except?.length) throw badInput('problem.exceptWithIds');
      const collection = COLLECTIONS.find((candidate) => candidate === scope.of);
      if (!collection) throw badInput('problem.everyoneWithIds');
      requireKnown(names, collection, scope.ids === 'all' ? (scope.except ?? []) : scope.ids);
    });
  }
}

/** Refuses a timetable that names what the problem lacks, or whose lesson outlasts its day. */
export function checkTimetable(problem: Problem, timetable: Timetable): void {
  const names = namesOf(problem);
  const lessons = byId(problem.lessons);
  const positions = slotPositions(problem.week);
  const periods = problem.week.periods.length;
  const checkPlacement = (placement: Placement): void => {
    const { lessonId, start, roomId } = placement;
    for (const id of chosenIn(placement)) requireKnown(names, 'professors', [id]);
    requireKnown(names, 'rooms', [roomId]);
    if (!start) return;
    requireSlots(problem.week, [start]);
    const period = (positions.get(slotKey(start)) ?? 0) % periods;
    const duration = lessons.get(lessonId)?.duration ?? 1;
    if (period + duration > periods) throw badInput('problem.pastEndOfDay', { duration });
  };
  const placements = timetable.placements.map((placement) => ({
    ...placement,
    id: placement.lessonId,
  }));
  requireKnown(
    names,
    'lessons',
    placements.map(({ id }) => id),
  );
  checkEach(placements, names.lessons, checkPlacement);
}
