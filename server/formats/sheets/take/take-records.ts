import { TermCalendar } from '@/domain/class-weeks';
import { LIMITS } from '@/domain/limits';
import { groupBy, namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { ImportReport, TableKind } from '@/domain/sheet-import';
import { TeachingHours } from '@/domain/teaching-hours';
import { someOf } from '@/server/solver/rules/wording';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import type { Offerings } from './classes';
import { takeContracts, takeProfessors, takeRooms, takeStudentSets, takeSubjects } from './lists';
import { takePreferences } from './preferences';
import type { TermDraft } from './term-draft';

export interface ReadTable {
  kind: TableKind;
  reporter: Reporter;
  records: SheetRecord[];
}

const USUAL_CLASS_HOURS = 4;

const TAKERS = {
  rooms: takeRooms,
  contracts: takeContracts,
  professors: takeProfessors,
  studentSets: takeStudentSets,
  subjects: takeSubjects,
  preferences: takePreferences,
  grid: takePreferences,
};

/** Load is kept in hours, so "takes 2 classes" is twice what most classes have. */
function settleClassCounts({ problem, classCounts }: TermDraft, report: ImportReport): void {
  if (classCounts.size === 0) return;
  const counter = new TeachingHours(problem.week);
  const lessons = groupBy(
    problem.lessons.filter(({ active }) => active),
    ({ classId }) => classId,
  );
  const tallies = groupBy(problem.classes, (offering) =>
    counter.ofClass(offering, lessons.get(offering.id) ?? []),
  );
  const hours =
    [...tallies].sort(([, some], [, others]) => others.length - some.length).at(0)?.[0] ??
    USUAL_CLASS_HOURS;
  for (const [professor, { count, isMost }] of classCounts) {
    professor.mostHours = Math.min(LIMITS.hours, Math.round(count * hours * 100) / 100);
    professor.leastHours = isMost ? null : professor.mostHours;
  }
  report.warnings.push({ key: 'sheets.classesAsHours', values: { hours } });
}

/** A new term whose classes mostly have dates runs from the first of them to the last. */
function settleDates(problem: Problem, isNewTerm: boolean, report: ImportReport): void {
  const dated = problem.classes.filter(({ weeks }) => typeof weeks !== 'string');
  const dates = dated
    .flatMap(({ weeks }) =>
      typeof weeks === 'string' ? [] : weeks.flatMap(({ from, to }) => [from, to]),
    )
    .sort();
  if (dated.length === 0) return;
  if (!problem.startsOn && !problem.endsOn) {
    const [from, to] = [dates[0], dates[dates.length - 1]];
    report.warnings.push({ key: 'sheets.termDates', values: { from, to } });
    if (!isNewTerm || dated.length * 2 <= problem.classes.length) return;
    [problem.startsOn, problem.endsOn] = [from, to];
    for (const offering of dated)
      if (JSON.stringify(offering.weeks) === JSON.stringify([{ from, to }])) offering.weeks = 'all';
  }
  const calendar = new TermCalendar(problem);
  const kinds = groupBy(dated, ({ weeks }) => JSON.stringify(weeks));
  // Last term's sheet has last term's dates.
  const stale = [...kinds.values()].filter(([{ weeks }]) => calendar.shareOf(weeks) === 0).flat();
  if (stale.length === 0) return;
  const names = namesOf(problem).classes;
  for (const offering of stale) offering.weeks = 'all';
  report.warnings.push({
    key: 'sheets.datesOutside',
    values: { names: someOf(stale.map(({ id }) => names.get(id) ?? '')) },
  });
}

/** Takes tables' records into the term, in the order given, and settles what needed all of them. */
export function takeRecords(tables: ReadTable[], offerings: Offerings, report: ImportReport): void {
  const { term, book, isNewTerm } = offerings;
  for (const { kind, reporter, records } of tables) {
    term.startTable();
    if (kind === 'classes' || kind === 'timetable') offerings.take(records, reporter);
    else if (kind !== 'periods') TAKERS[kind](records, reporter, term);
  }
  book.finish();
  settleClassCounts(term, report);
  if (tables.some(({ records }) => records.some(({ weeks }) => Array.isArray(weeks))))
    settleDates(term.problem, isNewTerm, report);
  if (book.assumed.size === 0) return;
  const names = namesOf(term.problem).classes;
  const [first] = book.assumed;
  report.warnings.push({
    key: 'sheets.lessonsAssumed',
    values: {
      count: book.assumed.size,
      names: someOf([...book.assumed].map(({ id }) => names.get(id) ?? '')),
      hours: new TeachingHours(term.problem.week).ofClass(first, book.lessonsOf(first)),
    },
  });
}
