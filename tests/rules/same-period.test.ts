import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'same-period', scope: { of: 'classes' } };

test('counts the pairs of a class that start at different times of day', () => {
  const places = { A1: 'Mon 1', A2: 'Wed 2', B1: 'Mon 3', B2: 'Fri 3' };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [1, 'A (1/2), Mon 1–2, and A (2/2), Wed 2, should start at the same time of day.'],
  ]);
});
