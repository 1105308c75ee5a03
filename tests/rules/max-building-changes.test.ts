import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = {
  kind: 'max-building-changes',
  scope: { of: 'professors' },
  params: { most: 1, per: 'day' },
};
const places = {
  A1: 'Mon 1 Ana North1',
  A2: 'Mon 2 Ana South1',
  A3: 'Mon 3 Ana Yard',
  A4: 'Mon 6 Ana North2',
  A5: 'Tue 1 Ana South1',
  A6: 'Tue 2 Ana North1',
  B1: 'Mon 4 Bia North1',
  B2: 'Mon 5 Bia South1',
};

test('counts the chosen professor’s changes too many in each day', () => {
  expect(findings(rule, places, { rooms })).toEqual([
    [1, 'Prof. Ana changes building once too often; the limit is 1 a day.'],
  ]);
});

test('or in the week, with none overnight', () => {
  expect(findings({ ...rule, params: { ...rule.params, per: 'week' } }, places, { rooms })).toEqual(
    [[2, 'Prof. Ana changes building 2 times too often; the limit is 1 a week.']],
  );
});
