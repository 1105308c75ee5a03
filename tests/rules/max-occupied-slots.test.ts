import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'max-occupied-slots',
  scope: { of: 'lessons', ids: ['A1', 'B1'] },
  params: { most: 1, slots: [slot('Mon 1'), slot('Mon 2'), slot('Mon 3'), slot('Mon 4')] },
};

test('counts the slots too many, a shared one once', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 2', C1: 'Mon 4' };
  const lessons = { A1: { duration: 2 }, B1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'A and B: 2 more of the limited slots occupied than the 1 allowed.'],
  ]);
});
