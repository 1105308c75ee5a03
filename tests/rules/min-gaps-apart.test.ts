import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'min-gaps-apart', scope: { of: 'classes' }, params: { gaps: 3 } };

test('counts the periods short between lessons that share a day', () => {
  const places = { A1: 'Mon 1', A2: 'Mon 4', B1: 'Mon 6', B2: 'Tue 1', C1: 'Wed 5', C2: 'Wed 1' };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'A (1/2), Mon 1–2, and A (2/2), Mon 4, have less than 3 periods between them.'],
  ]);
});
