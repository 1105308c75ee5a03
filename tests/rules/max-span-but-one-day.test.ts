import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'max-span-but-one-day', scope: { of: 'professors' }, params: { periods: 2 } };

test('excuses one day of the chosen professor’s that is one period longer', () => {
  const places = {
    A1: 'Mon 1 Ana',
    A2: 'Mon 3 Ana',
    A3: 'Tue 1 Ana',
    A4: 'Tue 3 Ana',
    B1: 'Mon 1 Bia',
    B2: 'Mon 3 Bia',
  };
  expect(findings(rule, places)).toEqual([
    [1, 'Prof. Ana has 1 day longer than 2 periods, beyond the one exception.'],
  ]);
});

test('excuses no day that is longer still', () => {
  expect(findings(rule, { A1: 'Mon 1 Ana', A2: 'Mon 4 Ana' })).toEqual([
    [1, 'Prof. Ana has 1 day longer than 2 periods, beyond the one exception.'],
  ]);
});
