import { expect, test } from 'vitest';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { say, smallTerm, timetableOf } from '../support/terms';

const professors = [
  { id: 'Ana', name: 'Ana', preferences: [{ subjectId: 'A', level: 'low' }] },
  { id: 'Bia', name: 'Bia' },
  { id: 'Caio', name: 'Caio', active: false },
];

test("preference is the lessons' penalties over the active professors; no answer is indifferent", () => {
  const problem = smallTerm({ lessons: { A1: {}, A2: {}, B1: {} }, professors });
  const { score, lessonsByLevel } = assessTimetable(
    problem,
    timetableOf({ A1: 'Mon 1 Ana', A2: 'Wed 1 Ana', B1: 'Mon 2 Bia' }),
  );
  expect(score).toEqual({
    feasible: true,
    cost: 80,
    essential: 0,
    important: 0,
    desirable: 0,
    preference: (3 + 3 + 2) / 2,
  });
  expect(lessonsByLevel).toMatchObject({ low: 2, indifferent: 1, high: 0 });
});

test('a fixed professor costs no preference and breaks no rule on levels; a pinned one does both', () => {
  const rules = [{ kind: 'avoid-level', scope: { of: 'professors' }, params: { level: 'low' } }];
  const fixed = smallTerm({
    lessons: { A1: { fixedProfessorIds: ['Ana'], needsProfessor: false } },
    professors,
    rules,
  });
  expect(assessTimetable(fixed, timetableOf({ A1: 'Mon 1' })).score).toMatchObject({
    feasible: true,
    cost: 0,
  });
  const open = smallTerm({ lessons: { A1: {} }, professors, rules });
  expect(
    assessTimetable(open, timetableOf({ A1: 'Mon 1 Ana' }, { A1: { pinned: ['professor'] } }))
      .score,
  ).toMatchObject({ preference: 1.5, desirable: 1 });
});

test('an incomplete timetable is not feasible, and each omission is named', () => {
  const problem = smallTerm({
    lessons: { A1: {}, A2: {}, B1: { needsRoom: true }, C1: {}, D1: { active: false } },
    professors,
  });
  const { score, violations } = assessTimetable(
    problem,
    timetableOf({ A1: 'Mon 1 Ana', A2: 'Wed 1 Bia', B1: 'Mon 2 Caio' }),
  );
  expect(score).toMatchObject({ feasible: false, essential: 0 });
  expect(violations.map(({ sentence }) => say(sentence))).toEqual([
    'B is with Prof. Caio, who is not active this term.',
    'B has no room yet.',
    'C has no time yet.',
    'C has no professor yet.',
    'A should have one professor, but is split between Ana and Bia.',
  ]);
});

test('a multiplier scales a rule, and a rule that is off counts nothing', () => {
  const rule = { kind: 'min-days-apart', scope: { of: 'classes' }, params: { days: 2 } };
  const problem = smallTerm({
    lessons: { A1: {}, A2: {} },
    rules: [
      { ...rule, multiplier: 0.35 },
      { ...rule, tier: 'important', enabled: false },
    ],
  });
  expect(
    assessTimetable(problem, timetableOf({ A1: 'Mon 1 Ana', A2: 'Mon 2 Ana' })).score,
  ).toMatchObject({ desirable: 0.7, important: 0 });
});
