import { type Problem, PROBLEM_VERSION, type ProblemInput } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { parseProblem } from '@/server/solver/problem/parse-problem';

type RuleInput = Omit<NonNullable<ProblemInput['rules']>[number], 'id'>;

const SIZES = { studentSets: 100, subjects: 40, professors: 200, rooms: 120, rules: 5000 };
const CLASSES_A_SET = 10;
const ANSWERS_EACH = 50;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function named(name: string, count: number): { id: string; name: string }[] {
  return times(count, (index) => ({ id: `${name}-${index}`, name: `${name} ${index + 1}` }));
}

/** 2,000 lessons in rooms for each step of `scale`, with enough slack that a short run gets somewhere. */
export function generatedTerm(scale = 1, ruleCount = SIZES.rules): Problem {
  const week = { days: named('Day', 5), periods: named('Period', 8) };
  const [studentSets, subjects, professors, rooms] = [
    named('Set', SIZES.studentSets * scale),
    named('Subject', SIZES.subjects * scale),
    named('Teacher', SIZES.professors * scale),
    named('Room', SIZES.rooms * scale),
  ];
  const classes = times(studentSets.length * CLASSES_A_SET, (index) => ({
    id: `class-${index}`,
    name: '',
    subjectId: subjects[index % subjects.length].id,
  }));
  const lessons = times(classes.length * 2, (index) => {
    const offering = Math.floor(index / 2);
    return {
      id: `lesson-${index}`,
      classId: classes[offering].id,
      duration: index % 10 === 0 ? 2 : 1,
      studentSetIds: [studentSets[Math.floor(offering / CLASSES_A_SET)].id],
      fixedProfessorIds: [professors[offering % professors.length].id],
      needsProfessor: false,
      needsRoom: true,
    };
  });
  const slotsBut = (day: number): { day: string; period: string }[] =>
    week.days
      .toSpliced(day % week.days.length, 1)
      .flatMap(({ id }) => week.periods.map((period) => ({ day: id, period: period.id })));
  const each = (
    of: RuleInput['scope']['of'],
    items: { id: string }[],
    kind: string,
    tier: RuleInput['tier'],
    params: (index: number) => RuleInput['params'],
  ): RuleInput[] =>
    items.map(({ id }, index) => ({ kind, tier, scope: { of, ids: [id] }, params: params(index) }));
  const rules: RuleInput[] = [
    { kind: 'no-clashes', tier: 'essential', scope: { of: 'everyone' } },
    ...each('professors', professors, 'unavailable', 'essential', (index) => ({
      slots: slotsBut(index).slice(0, 4),
    })),
    ...each('professors', professors, 'max-days', 'important', () => ({ days: 4 })),
    ...each('professors', professors, 'max-weekly-gaps', 'desirable', () => ({ gaps: 3 })),
    ...each('professors', professors, 'max-daily-periods', 'essential', () => ({ periods: 6 })),
    ...each('studentSets', studentSets, 'max-daily-gaps', 'important', () => ({ gaps: 1 })),
    ...each('studentSets', studentSets, 'max-in-a-row', 'desirable', () => ({ periods: 4 })),
    ...each('classes', classes, 'min-days-apart', 'important', () => ({ days: 1 })),
    ...each('lessons', lessons, 'preferred-rooms', 'essential', (index) => ({
      rooms: times(3, (step) => rooms[(Math.floor(index / 17) + step) % rooms.length].id),
    })),
    ...each('lessons', lessons, 'preferred-slots', 'desirable', (index) => ({
      slots: slotsBut(index),
    })),
  ];
  return parseProblem({
    version: PROBLEM_VERSION,
    name: 'A large term',
    ...{ week, studentSets, subjects, professors, rooms, classes, lessons },
    rules: rules.slice(0, ruleCount).map((rule, index) => ({ ...rule, id: `rule-${index}` })),
  });
}

/** With as many rules as lessons, placed and dated as for publishing. A scale of 10 is the limit of 20,000. */
export function placedTerm(scale: number): { problem: Problem; timetable: Timetable } {
  const term = generatedTerm(scale, 2 * CLASSES_A_SET * SIZES.studentSets * scale);
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  const days = term.week.days.map((day, index) => ({ ...day, weekday: index + 1 }));
  const periods = term.week.periods.map((period, index) => ({
    ...period,
    startsAt: clock(8 + index),
    endsAt: clock(9 + index),
  }));
  const lessonsASet = 2 * CLASSES_A_SET;
  const placements = term.lessons.map(({ id }, index) => {
    // Each student set keeps to a room, and a professor's next class comes two turns later.
    const turn = (index + 2 * Math.floor(index / (2 * term.professors.length))) % lessonsASet;
    const period = periods[2 * Math.floor(turn / days.length)].id;
    return {
      lessonId: id,
      start: { day: days[turn % days.length].id, period },
      roomId: term.rooms[Math.floor(index / lessonsASet)].id,
      professorId: null,
      lab: false,
      pinned: [],
    };
  });
  const holidays = [{ name: 'Easter', from: '2027-03-22', to: '2027-04-02' }];
  const dates = { startsOn: '2027-03-01', endsOn: '2027-07-02', holidays };
  return { problem: { ...term, ...dates, week: { days, periods } }, timetable: { placements } };
}

/** A sheet of answers, with its heading. */
export function preferenceRows(count: number): string[][] {
  const rows = Array.from({ length: count }, (_, row) => [
    `Professor ${Math.floor(row / ANSWERS_EACH)}`,
    `Subject ${row % ANSWERS_EACH}`,
    'high',
  ]);
  return [['Professor', 'Subject', 'Preference'], ...rows];
}
