import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'min-simultaneous',
  scope: { of: 'lessons', ids: ['A1', 'B1'] },
  params: { least: 2, slots: [slot('Mon 1'), slot('Mon 2'), slot('Mon 3')] },
};
const places = { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 2' };
const lessons = { A1: { duration: 2 } };

test('counts the lessons short in each of the slots', () => {
  expect(findings(rule, places, { lessons })).toEqual([
    [3, 'A and B: 3 short of the minimum of 2 at once.'],
  ]);
});

test('passes over an empty slot, if it may be empty', () => {
  expect(
    findings({ ...rule, params: { ...rule.params, allowEmptySlots: true } }, places, { lessons }),
  ).toEqual([[1, 'A and B: 1 short of the minimum of 2 at once.']]);
});
