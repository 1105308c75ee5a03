import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'same-day', scope: { of: 'lessons', ids: ['A1', 'B1', 'C1'] } };

test('counts the pairs on different days', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 6', C1: 'Tue 1', D1: 'Fri 1' };
  expect(findings(rule, places)).toEqual([
    [1, 'A, Mon 1, and C, Tue 1, should be on the same day.'],
    [1, 'B, Mon 6, and C, Tue 1, should be on the same day.'],
  ]);
});
