import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = { kind: 'max-rooms', scope: { of: 'classes' }, params: { most: 1 } };

test('counts the rooms too many of each class; no room is not one', () => {
  const places = {
    A1: 'Mon 1 - North1',
    A2: 'Tue 1 - North2',
    A3: 'Wed 1 - Yard',
    B1: 'Mon 2 - Yard',
    B2: 'Tue 2 - Yard',
    B3: 'Wed 2',
  };
  expect(findings(rule, places, { rooms })).toEqual([
    [2, 'A (1/3), A (2/3), and A (3/3): in 3 rooms, where the limit is 1.'],
  ]);
});
