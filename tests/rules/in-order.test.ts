import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'in-order', scope: { of: 'lessons', ids: ['C1', 'A1', 'B1'] } };

test('counts each lesson that has not ended when the next one listed starts', () => {
  const places = { C1: 'Mon 1', A1: 'Tue 1', B1: 'Tue 2', D1: 'Mon 1' };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [1, 'A, Tue 1–2, should come before B, Tue 2, and does not.'],
  ]);
});

test('can be kept to the pairs that share a day', () => {
  const places = { C1: 'Tue 3', A1: 'Mon 1', B1: 'Tue 1' };
  expect(findings({ ...rule, params: { onlyIfSameDay: true } }, places)).toEqual([
    [1, 'C, Tue 3, should come before B, Tue 1, and does not.'],
  ]);
});
