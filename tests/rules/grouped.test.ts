import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = { kind: 'grouped', scope: { of: 'lessons', ids: ['A1', 'B1', 'C1'] } };

test('counts the blocks beyond the first', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 3', C1: 'Tue 1', D1: 'Mon 2' };
  expect(findings(rule, places)).toEqual([[2, 'A, B, and C should make one block.']]);
});

test('takes any order, and a break between', () => {
  const beside = [
    {
      kind: 'break-times',
      scope: { of: 'everyone' },
      params: { slots: [slot('Mon 2')] },
      tier: 'essential',
    },
  ];
  expect(
    findings(
      rule,
      { A1: 'Mon 3', B1: 'Mon 5', C1: 'Mon 1' },
      { lessons: { A1: { duration: 2 } }, beside },
    ),
  ).toEqual([]);
});

test('two lessons that end together do not both join the next', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 2', C1: 'Mon 3' };
  expect(findings(rule, places, { lessons: { A1: { duration: 2 } } })).toEqual([
    [1, 'A, B, and C should make one block.'],
  ]);
});

test('lessons side by side are no block', () => {
  expect(findings(rule, { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 2' })).toEqual([
    [1, 'A, B, and C should make one block.'],
  ]);
});
