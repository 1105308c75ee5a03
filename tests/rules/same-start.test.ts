import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts the pairs that start apart', () => {
  const rule = { kind: 'same-start', scope: { of: 'lessons', ids: ['A1', 'B1', 'C1'] } };
  expect(findings(rule, { A1: 'Mon 1', B1: 'Mon 1', C1: 'Tue 1', D1: 'Wed 1' })).toEqual([
    [1, 'A and C should start together, but start on Mon 1 and Tue 1.'],
    [1, 'B and C should start together, but start on Mon 1 and Tue 1.'],
  ]);
});
