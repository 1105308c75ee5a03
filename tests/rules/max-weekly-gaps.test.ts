import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'max-weekly-gaps', scope: { of: 'professors' }, params: { gaps: 1 } };

test('adds up the chosen professor’s gaps over the week', () => {
  const places = {
    A1: 'Mon 1 Ana',
    A2: 'Mon 4 Ana',
    A3: 'Tue 2 Ana',
    A4: 'Tue 4 Ana',
    B1: 'Mon 3 Bia',
    B2: 'Mon 5 Bia',
  };
  expect(findings(rule, places)).toEqual([
    [2, 'Prof. Ana has 2 gaps too many in the week; the limit is 1.'],
  ]);
});
