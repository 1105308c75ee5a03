import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'max-days-apart', scope: { of: 'classes' }, params: { days: 2 } };

test('counts the days that each pair of a class is over', () => {
  const places = { A1: 'Fri 1', A2: 'Mon 1', B1: 'Mon 2', B2: 'Wed 6' };
  expect(findings(rule, places)).toEqual([
    [2, 'A (1/2), Fri 1, and A (2/2), Mon 1, are more than 2 days apart.'],
  ]);
});
