import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts the days that each pair of a class is short', () => {
  const rule = { kind: 'min-days-apart', scope: { of: 'classes' }, params: { days: 2 } };
  expect(findings(rule, { A1: 'Mon 1', A2: 'Tue 1', A3: 'Thu 1', B1: 'Mon 2' })).toEqual([
    [1, 'A (1/3) and A (2/3) are 1 day apart; they should be at least 2 days apart.'],
  ]);
});

test('counts 1 more for lessons on one day that should touch and do not', () => {
  const rule = {
    kind: 'min-days-apart',
    scope: { of: 'lessons', ids: ['A1', 'B1'] },
    params: { days: 1, consecutiveIfSameDay: true },
  };
  const counts = (places) =>
    findings(rule, places, { lessons: { A1: { duration: 2 } } }).map(([count]) => count);
  expect(counts({ A1: 'Mon 1', B1: 'Mon 3' })).toEqual([1]);
  expect(counts({ A1: 'Mon 1', B1: 'Mon 4' })).toEqual([2]);
});
