import { type ClassWeeks, TermCalendar, WEEK_PATTERNS } from '@/domain/class-weeks';
import { LIMITS } from '@/domain/limits';
import { byId, groupBy } from '@/domain/names';
import type { Class, Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import { chosenIn, type Timetable } from '@/domain/timetable';
import { type Slot, slotKey, slotPositions } from '@/domain/week';
import { SlotCarrier } from '@/server/solver/problem/carry-over';

/** What was taught: a timetable, with the term as it was when that was made. */
export interface Taught {
  problem: Problem;
  timetable: Timetable;
}

/** Of a class's dates, the part that a pattern must hold to stand for them. A week more or less is no matter. */
const NEARLY_ALL = 0.85;

/** The half of the term, or the alternate weeks, that dates lie in; failing that, the whole term. */
export function patternFor(
  weeks: ClassWeeks,
  calendar: TermCalendar,
): (typeof WEEK_PATTERNS)[number] {
  if (typeof weeks === 'string') return weeks;
  const dates = calendar.datesOf(weeks);
  const holds = (pattern: ClassWeeks): boolean =>
    dates.filter((date) => calendar.meetsOn(pattern, date)).length >= NEARLY_ALL * dates.length;
  return WEEK_PATTERNS.find((pattern) => pattern !== 'all' && holds(pattern)) ?? 'all';
}

interface Past {
  professorIds: string[];
  starts: Slot[];
}

/** Who taught each class and when, as far as the term still has those professors and times. */
function pastOf(problem: Problem, taught: Taught): Map<string, Past> {
  const placements = new Map(
    taught.timetable.placements.map((placement) => [placement.lessonId, placement]),
  );
  const professors = byId(problem.professors);
  const carrier = new SlotCarrier(taught.problem, problem.week);
  const slots = slotPositions(problem.week);
  const held = taught.problem.lessons.filter(({ active }) => active);
  return new Map(
    [...groupBy(held, ({ classId }) => classId)].map(([classId, lessons]) => {
      const placed = lessons.flatMap(({ id }) => placements.get(id) ?? []);
      const teaching = [
        ...lessons.flatMap(({ fixedProfessorIds }) => fixedProfessorIds),
        ...placed.flatMap(chosenIn),
      ];
      const starts = carrier.starts(placed.flatMap(({ start }) => start ?? []));
      return [
        classId,
        {
          professorIds: [...new Set(teaching)].filter((id) => professors.has(id)),
          starts: starts.filter((slot) => slots.has(slotKey(slot))),
        },
      ];
    }),
  );
}

/** A class's dates belong to its own term. They give way to a pattern, and its note says what they were. */
function undated(
  offering: Class,
  term: string,
  calendar: TermCalendar,
  say: (sentence: Sentence) => string,
): Class {
  if (typeof offering.weeks === 'string') return offering;
  const remark = say({
    key: 'copying.datesNote',
    values: { term, dates: offering.weeks.map(({ from, to }) => `${from} – ${to}`) },
  });
  const note = [offering.note, remark].filter(Boolean).join('\n');
  return {
    ...offering,
    weeks: patternFor(offering.weeks, calendar),
    note: note.length > LIMITS.noteLength ? offering.note : note,
  };
}

/** The term after this one: every fact but its dates, and what was taught in place of any older past. */
export function nextTerm(
  problem: Problem,
  name: string,
  taught: Taught | undefined,
  say: (sentence: Sentence) => string,
): Problem {
  const past = taught ? pastOf(problem, taught) : new Map<string, Past>();
  const calendar = new TermCalendar(problem);
  const classes = problem.classes.map((offering) => ({
    ...undated(offering, problem.name, calendar, say),
    previousProfessorIds: past.get(offering.id)?.professorIds ?? [],
    previousStarts: past.get(offering.id)?.starts ?? [],
  }));
  const subjects = byId(problem.subjects);
  const teachings = groupBy(
    (taught?.problem.classes ?? [])
      .filter(({ subjectId }) => subjects.has(subjectId))
      .flatMap(({ id, subjectId }) =>
        (past.get(id)?.professorIds ?? []).map((professorId) => ({ professorId, subjectId })),
      ),
    ({ professorId }) => professorId,
  );
  return {
    ...problem,
    name,
    startsOn: null,
    endsOn: null,
    holidays: [],
    classes,
    professors: problem.professors.map((professor) => ({
      ...professor,
      previousSubjectIds: [
        ...new Set(teachings.get(professor.id)?.map(({ subjectId }) => subjectId)),
      ],
    })),
  };
}
