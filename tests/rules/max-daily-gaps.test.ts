import { expect, test } from 'vitest';
import { MARKS } from '@/domain/professor';
import { findings, slot } from '../support/terms';

const rule = { kind: 'max-daily-gaps', scope: { of: 'professors' }, params: { gaps: 1 } };
const places = {
  A1: 'Mon 1 Ana',
  A2: 'Mon 5 Ana',
  A3: 'Tue 2 Ana',
  A4: 'Tue 4 Ana',
  B1: 'Mon 3 Bia',
};

test('counts the chosen professor’s gaps too many, day by day', () => {
  expect(findings(rule, places)).toEqual([
    [2, 'On Mon, Prof. Ana has 2 gaps too many; the limit is 1.'],
  ]);
});

test('a closed period is no gap, but one that is only unwanted is', () => {
  const closing = (tier) => [
    { kind: 'break-times', scope: { of: 'everyone' }, params: { slots: [slot('Mon 2')] }, tier },
  ];
  expect(findings(rule, places, { beside: closing('essential') })).toEqual([
    [1, 'On Mon, Prof. Ana has 1 gap too many; the limit is 1.'],
  ]);
  expect(findings(rule, places, { beside: closing('desirable') })).toEqual([
    [2, 'On Mon, Prof. Ana has 2 gaps too many; the limit is 1.'],
  ]);
});

test('nor is a period that the professor marked, where that is essential', () => {
  const professors = [
    { id: 'Ana', name: 'Ana', availability: [{ ...slot('Mon 2'), mark: MARKS[0] }] },
    { id: 'Bia', name: 'Bia' },
  ];
  const beside = [
    {
      kind: 'marked-slots',
      scope: { of: 'professors' },
      params: { mark: MARKS[0] },
      tier: 'essential',
    },
  ];
  expect(findings(rule, places, { professors, beside })).toEqual([
    [1, 'On Mon, Prof. Ana has 1 gap too many; the limit is 1.'],
  ]);
});
