import { blankPeriod } from '@/domain/blanks';
import { LIMITS } from '@/domain/limits';
import { groupBy } from '@/domain/names';
import { type Problem, PROBLEM_VERSION, type ProblemInput } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { slotKey, slotsOf, type Week } from '@/domain/week';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { NameList } from '../name-list';
import { Words } from './words';

type RuleInput = Omit<NonNullable<ProblemInput['rules']>[number], 'id'>;

/** The competition's weights. */
const MISSING_DAY = 5;
const ISOLATED_LECTURE = 2;

export function isCtt(text: string): boolean {
  return /^\s*Name:\s/i.test(text);
}

function readHeader(words: Words): {
  name: string;
  courses: number;
  rooms: number;
  week: Week;
  curricula: number;
  closings: number;
} {
  const field = (label: string, most: number, least = 0): number => {
    words.expect(label);
    return words.integer(most + 1, least);
  };
  // An initial, so that a sentence reads "on D2 P3" in either language, and not "on 2 3".
  const numbered = (initial: string, count: number): { id: string; name: string }[] =>
    Array.from({ length: count }, (_, index) => ({
      id: String(index),
      name: `${initial}${index + 1}`,
    }));
  words.expect('Name:');
  const name = [];
  while (words.peek().toLowerCase() !== 'courses:' && name.length < 10)
    name.push(words.next(String));
  const [courses, rooms] = [field('Courses:', LIMITS.subjects), field('Rooms:', LIMITS.rooms)];
  const days = numbered('D', field('Days:', LIMITS.days, 1));
  const periods = numbered('P', field('Periods_per_day:', LIMITS.periodsPerDay, 1)).map(
    (period) => ({
      ...period,
      ...blankPeriod(),
    }),
  );
  return {
    name: name.join(' '),
    courses,
    rooms,
    week: { days: days.map((day) => ({ ...day, weekday: null })), periods },
    curricula: field('Curricula:', LIMITS.studentSets),
    closings: field('Constraints:', 999_999),
  };
}

/** An ITC-2007 track 3 instance, as the rules that a coordinator could set by hand. */
export function readCtt(text: string): Problem {
  const words = new Words(text);
  const { name, week, ...counts } = readHeader(words);
  const lists = {
    classes: new NameList('classes', 'course-'),
    rooms: new NameList('rooms', 'room-'),
    sets: new NameList('studentSets', 'curriculum-'),
  };
  const declare = (list: NameList): { id: string; name: string } =>
    words.next((word) => list.declare(word));
  const course = (): string => words.next((word) => lists.classes.idOf(word));

  words.expect('COURSES:');
  const courses = words.times(counts.courses, () => ({
    ...declare(lists.classes),
    teacher: words.next(String),
    lectures: words.integer(),
    days: words.integer(LIMITS.days + 1),
    size: words.integer(),
  }));
  if (courses.reduce((sum, { lectures }) => sum + lectures, 0) > LIMITS.lessons)
    throw badInput('shape.tooBig', { origin: 'array', limit: LIMITS.lessons });
  words.expect('ROOMS:');
  const rooms = words.times(counts.rooms, () => ({
    ...declare(lists.rooms),
    capacity: words.integer(),
  }));
  words.expect('CURRICULA:');
  const curricula = words.times(counts.curricula, () => ({
    ...declare(lists.sets),
    members: new Set(words.times(words.integer(counts.courses + 1), course)),
  }));
  words.expect('UNAVAILABILITY_CONSTRAINTS:');
  const closings = words.times(counts.closings, () => ({
    id: course(),
    day: String(words.integer(week.days.length)),
    period: String(words.integer(week.periods.length)),
  }));
  words.expect('END.');

  const teachers = new Map(
    [...new Set(courses.map(({ teacher }) => teacher))].map((teacher, position) => [
      teacher,
      `teacher-${position + 1}`,
    ]),
  );
  const rules: RuleInput[] = [
    { kind: 'no-clashes', scope: { of: 'everyone' }, tier: 'essential' },
    ...[...groupBy(closings, ({ id }) => id)].map(([id, closed]): RuleInput => {
      const keys = new Set(closed.map(slotKey));
      return {
        kind: 'preferred-slots',
        scope: { of: 'classes', ids: [id] },
        params: { slots: slotsOf(week).filter((slot) => !keys.has(slotKey(slot))) },
        tier: 'essential',
      };
    }),
    { kind: 'room-capacity', scope: { of: 'everyone' }, tier: 'desirable' },
    ...[...groupBy(courses, ({ days }) => days)].map(([days, alike]): RuleInput => ({
      kind: 'spread-over-days',
      scope: { of: 'classes', ids: alike.map(({ id }) => id) },
      params: { days },
      tier: 'desirable',
      multiplier: MISSING_DAY,
    })),
    {
      kind: 'no-isolated-lessons',
      scope: { of: 'studentSets' },
      tier: 'desirable',
      multiplier: ISOLATED_LECTURE,
    },
    { kind: 'max-rooms', scope: { of: 'classes' }, params: { most: 1 }, tier: 'desirable' },
  ];
  return parseProblem({
    version: PROBLEM_VERSION,
    name,
    week,
    rooms,
    subjects: courses.map(({ id, name: courseName }) => ({ id, name: courseName })),
    professors: [...teachers].map(([teacher, id]) => ({ id, name: teacher })),
    studentSets: curricula.map(({ members, ...set }) => set),
    classes: courses.map(({ id }) => ({ id, subjectId: id })),
    lessons: courses.flatMap(({ id, teacher, lectures, size }) => {
      const lesson = {
        classId: id,
        size,
        needsProfessor: false,
        needsRoom: true,
        fixedProfessorIds: [teachers.get(teacher) ?? ''],
        studentSetIds: curricula.filter(({ members }) => members.has(id)).map((set) => set.id),
      };
      return Array.from({ length: lectures }, (_, lecture) => ({
        ...lesson,
        id: `${id}.${lecture + 1}`,
      }));
    }),
    rules: rules.map((rule, position) => ({ id: `rule-${position + 1}`, ...rule })),
  } satisfies ProblemInput);
}
