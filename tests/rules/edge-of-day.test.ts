import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = (edge, whose) => ({
  kind: 'edge-of-day',
  scope: { of: 'subjects', ids: ['A'] },
  params: { edge, whose },
});
const places = {
  A1: 'Mon 3 Ana',
  B1: 'Mon 1 Bia',
  C1: 'Mon 2 Ana',
  D1: 'Mon 5 Ana',
  E1: 'Tue 1 Ana',
};
const of = (id) => ({ studentSetIds: [id] });
const lessons = { A1: of('Year'), B1: of('Red'), C1: of('Green'), E1: of('Year') };

test.for([
  ['first', 'students', 'A should be the first of the day for its students, but comes after B.'],
  [
    'first',
    'professors',
    'A should be the first of the day for its professors, but comes after C.',
  ],
  ['last', 'professors', 'A should be the last of the day for its professors, but comes before D.'],
])('counts a lesson that is not %s for its %s', ([edge, whose, sentence]) => {
  expect(findings(rule(edge, whose), places, { lessons })).toEqual([[1, sentence]]);
});

test('passes over other people’s lessons', () => {
  expect(findings(rule('last', 'students'), places, { lessons })).toEqual([]);
});
