import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = (per) => ({
  kind: 'max-room-changes',
  scope: { of: 'professors' },
  params: { most: 1, per },
});
const places = {
  A1: 'Mon 1 Ana North1',
  A2: 'Mon 2 Ana North2',
  A3: 'Mon 3 Ana',
  A4: 'Mon 5 Ana North1',
  A5: 'Tue 1 Ana Yard',
  A6: 'Tue 2 Ana South1',
  B1: 'Wed 1 Bia North1',
  B2: 'Wed 2 Bia Yard',
};

test('counts the changes too many in a day, or in the week', () => {
  expect(findings(rule('day'), places, { rooms })).toEqual([
    [1, 'Prof. Ana changes room once too often; the limit is 1 a day.'],
  ]);
  expect(findings(rule('week'), places, { rooms })).toEqual([
    [2, 'Prof. Ana changes room 2 times too often; the limit is 1 a week.'],
  ]);
});
