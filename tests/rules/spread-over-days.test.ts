import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'spread-over-days', scope: { of: 'classes' }, params: { days: 3 } };

test('counts the days that each class is short', () => {
  const places = { A1: 'Mon 1', A2: 'Mon 2', A3: 'Mon 3', B1: 'Mon 4', B2: 'Tue 1', B3: 'Wed 1' };
  expect(findings(rule, places)).toEqual([
    [2, 'A (1/3), A (2/3), and A (3/3): on 1 day, where the minimum is 3.'],
  ]);
});

test('takes a lesson not yet placed as a day to come', () => {
  expect(findings(rule, { A1: 'Mon 1', A2: 'Tue 1', A3: '-' })).toEqual([]);
});
