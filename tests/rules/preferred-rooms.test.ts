import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = {
  kind: 'preferred-rooms',
  scope: { of: 'subjects', ids: ['A'] },
  params: { rooms: ['North1', 'North2'] },
};

test('counts the lessons in another room, or in none', () => {
  const places = { A1: 'Mon 1 - Yard', A2: 'Tue 1', A3: 'Wed 1 - North2', B1: 'Thu 1 - Yard' };
  expect(findings(rule, places, { rooms })).toEqual([
    [1, 'A (1/3) is not in one of its preferred rooms (now: Yard).'],
    [1, 'A (2/3) is not in one of its preferred rooms (now: no room).'],
  ]);
});
