import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'max-simultaneous',
  scope: { of: 'lessons', ids: ['A1', 'B1'] },
  params: { most: 1, slots: [slot('Mon 1'), slot('Mon 2')] },
};

test('counts the lessons too many in each of the slots', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 1' };
  const lessons = { A1: { duration: 3 }, B1: { duration: 3 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'A and B: 2 over the limit of 1 at once.'],
  ]);
});
