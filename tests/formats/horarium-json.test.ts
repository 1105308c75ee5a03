import { expect, test } from 'vitest';
import { writeFile } from '@/server/formats/write-file';
import { read } from '../support/read';
import { randomTerm } from '../support/random-terms';
import { refusal, smallTerm, solveInMoves, timetableOf } from '../support/terms';

const file = (parts) => JSON.stringify({ format: 'horarium', version: 1, ...parts });

test('the whole model and a timetable come back unchanged', () => {
  for (let seed = 0; seed < 20; seed++) {
    const problem = randomTerm(seed);
    const { timetable } = solveInMoves(problem, 100);
    expect(read({ a: writeFile('a.json', { problem, timetable }).content })).toEqual({
      problem,
      timetable,
      notices: [],
    });
  }
});

test('a timetable applies to the term before it, whether or not it carries its own', () => {
  const problem = smallTerm({ lessons: { A1: {} } });
  const timetable = timetableOf({ A1: 'Mon 1 Ana' });
  expect(read({ a: file({ problem }), b: file({ timetable }) })).toMatchObject({
    problem,
    timetable,
  });
  expect(
    read({ a: file({ problem }), b: file({ problem: { ...problem, name: 'Other' }, timetable }) }),
  ).toMatchObject({ problem, timetable });
});

test.each([
  [
    (term) => (term.lessons[0].duration = 'long'),
    'At lessons[0].duration: The value is missing or is not a number.',
  ],
  [(term) => (term.lessons[0].lenght = 2), 'At lessons[0]: Unknown field: lenght.'],
  [
    (term) => (term.lessons[0].fixedProfessorIds = ['Zé']),
    'At lessons[0].fixedProfessorIds[0]: This is not a valid id.',
  ],
  [
    (term) => (term.lessons[0].fixedProfessorIds = ['Ze']),
    '“A”: The id “Ze” is not in the list of professors.',
  ],
  [
    (term) => (term.professors[0].name = 'A\u0000'),
    'At professors[0].name: The text holds control characters; remove them.',
  ],
  [
    (term) => (term.studentSets[1].subsetIds = ['Year']),
    'The student set “Year” would be a subset of itself.',
  ],
  [
    (term) => (term.rules[0].scope.of = 'rooms'),
    'Rule rule-0: A “no-clashes” rule cannot be about “rooms”, only: everyone.',
  ],
  [
    (term) => (term.rules[0].enabled = false),
    expect.stringContaining('needs the rule against clashes'),
  ],
])('a faulty term is refused: %#', (spoil, message) => {
  const problem = smallTerm({ lessons: { A1: {} } });
  spoil(problem);
  expect(refusal(() => read({ a: file({ problem }) })).replace('a: ', '')).toEqual(message);
});

test('broken JSON and a newer version are refused clearly', () => {
  expect(refusal(() => read({ a: '{\n"format": "horarium"\n"version": 1\n}' }))).toBe(
    'a: Line 3: The JSON is broken near “"version": 1”.',
  );
  expect(refusal(() => read({ a: file({ version: 2 }) }))).toMatch(/version 2 .* Upgrade/);
});

test('a trailing comma is not taken for a file cut short', () => {
  expect(refusal(() => read({ a: '{"version": 1,}' }))).toBe(
    'a: Line 1: The JSON is broken near “}”.',
  );
});
