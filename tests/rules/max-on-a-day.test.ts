import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'max-on-a-day', scope: { of: 'classes' }, params: { lessons: 2 } };

test('counts the lessons of each class over the limit', () => {
  const ofA = { A1: 'Mon 1', A2: 'Mon 2', A3: 'Tue 1', A4: 'Mon 5' };
  expect(findings(rule, { ...ofA, B1: 'Mon 3', B2: 'Mon 4', B3: 'Wed 1' })).toEqual([
    [1, 'A (1/4), A (2/4), and A (4/4): more than 2 on one day.'],
  ]);
});

test('passes over a lesson not yet placed', () => {
  expect(findings(rule, { A1: 'Mon 1', A2: 'Mon 2', A3: '-' })).toEqual([]);
});
