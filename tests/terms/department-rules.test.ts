import { describe, expect, test } from 'vitest';
import { readyWeek } from '@/domain/ready-weeks';
import { departmentExample } from '@/server/presets/department-example';
import { withDepartmentRules } from '@/server/presets/department-rules';
import { departmentTerm } from '@/server/presets/empty-term';
import { missingRules, neededRuleSets } from '@/server/presets/missing-rules';
import { formSubjects } from '@/server/services/answers/form-subjects';
import { carriedOver } from '@/server/solver/problem/carry-over';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { say, solveInMoves } from '../support/terms';

const example = departmentExample(say);

test.for([
  ['its own week', example],
  ['UnB’s week, with Saturday', withDepartmentRules(carriedOver(example, readyWeek('unb', say)))],
])(
  'a new term’s rules give the example department nothing broken or unusual in %s',
  ([, problem]) => {
    const { timetable } = solveInMoves(problem, 200_000);
    expect(assessTimetable(problem, timetable).score).toMatchObject({
      feasible: true,
      important: 0,
    });
    for (const { id, needsLab } of problem.classes) {
      const lessons = problem.lessons.filter(({ classId }) => classId === id);
      const placed = timetable.placements.filter(({ lessonId }) =>
        lessons.some((lesson) => lesson.id === lessonId),
      );
      expect([...new Set(placed.map(({ roomId }) => roomId.startsWith('lab')))], id).toEqual([
        needsLab,
      ]);
      expect(new Set(placed.map(({ roomId, start }) => `${roomId} ${start.period}`)).size, id).toBe(
        1,
      );
      if (!lessons[0].fixedStart)
        expect(
          placed
            .map(({ start }) => start.day)
            .sort()
            .join(),
          id,
        ).toMatch(/^(mon|tue|wed|thu|fri|mon,wed|thu,tue|fri,wed|fri,mon,wed)$/);
    }
  },
);

describe('a new term is offered the laboratory’s rule once it is called for', () => {
  const fresh = departmentTerm('New', 'hourly', say);
  const professors = [
    { ...example.professors[0], preferences: [{ subjectId: 'x', level: 'high', lab: 'all' }] },
  ];
  test.for([
    ['nothing asked', { rooms: example.rooms }, []],
    ['a wish, and no rooms', { professors }, ['lab-capacity']],
    ['a class’s need, and no rooms', { classes: example.classes }, ['lab-capacity']],
    ['a wish, and laboratories', { professors, rooms: example.rooms }, ['lab-rooms']],
  ])('%s', ([, entered, kinds]) => {
    const problem = { ...fresh, ...entered };
    const added = neededRuleSets(problem).flatMap((set) => missingRules(problem, set));
    expect(added.map(({ kind }) => kind)).toEqual(kinds);
    expect(neededRuleSets({ ...problem, rules: [...problem.rules, ...added] })).toEqual([]);
  });
});

test.for([
  ['thesis', 3],
  ['hourly', 8],
])('the thesis’s day of eight hours is, in the week %s, %i periods', ([week, periods]) => {
  const { rules } = departmentTerm('New', week, say, 'usual');
  expect(rules.find(({ kind }) => kind === 'max-daily-span').params).toEqual({ periods });
});

test('the professors’ form knows each subject’s hours and shifts, and where the laboratory matters', () => {
  const subjects = Object.fromEntries(
    formSubjects(example, 'en').map((subject) => [subject.code, subject]),
  );
  expect(subjects).toMatchObject({
    DCC101: {
      offered: true,
      hours: [2, 4],
      shifts: ['morning', 'afternoon', 'night'],
      asksLab: false,
    },
    DCC202: { asksLab: false },
    DCC401: { hours: [6], shifts: ['morning', 'afternoon'], asksLab: true },
    DCC311: { hours: [2], shifts: ['night'] },
    DCC403: { offered: false, hours: [4], shifts: ['morning'] },
  });
});
