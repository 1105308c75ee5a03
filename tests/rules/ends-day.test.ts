import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'ends-day', scope: { of: 'subjects', ids: ['A'] } };
const places = { A1: 'Mon 2 Ana', B1: 'Mon 4', C1: 'Mon 5', D1: 'Mon 6', E1: 'Tue 3' };
const of = (id) => ({ studentSetIds: [id] });
const lessons = { A1: of('Year'), B1: of('Red'), C1: of('Blue'), D1: of('Green'), E1: of('Year') };
const found = [[1, 'A should end its students’ day, but is followed by B and C.']];

test('counts a lesson once, however many of its students’ follow it that day', () => {
  expect(findings(rule, places, { lessons })).toEqual(found);
});

test('can be narrowed to the professor who is chosen', () => {
  const taughtBy = (id) => ({ ...rule, params: { taughtBy: [id] } });
  expect(findings(taughtBy('Ana'), places, { lessons })).toEqual(found);
  expect(findings(taughtBy('Bia'), places, { lessons })).toEqual([]);
});
