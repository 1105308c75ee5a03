import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'adjacent-if-same-day', scope: { of: 'classes' } };

test('counts the pairs that share a day without touching', () => {
  const places = { A1: 'Mon 1', A2: 'Mon 4', B1: 'Tue 3', B2: 'Tue 1', C1: 'Wed 1', C2: 'Thu 5' };
  const lessons = { A1: { duration: 2 }, B2: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [1, 'A (1/2), Mon 1–2, and A (2/2), Mon 4, share a day but are not back to back.'],
  ]);
});
