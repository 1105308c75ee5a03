import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts the periods that each pair shares', () => {
  const rule = { kind: 'no-overlap', scope: { of: 'classes', ids: ['A', 'B', 'C'] } };
  const lessons = { A1: { duration: 2 }, B1: { duration: 2 } };
  expect(
    findings(rule, { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 2', D1: 'Mon 1' }, { lessons }),
  ).toEqual([
    [1, 'A and B should not overlap, but share Mon 1.'],
    [3, 'A, B, and C should not overlap, but share Mon 2.'],
  ]);
});
