import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = { kind: 'same-room-if-consecutive', scope: { of: 'classes' } };

test('counts the pairs that touch on one day and change room', () => {
  const places = {
    A1: 'Mon 1 - North1',
    A2: 'Mon 3 - Yard',
    B1: 'Tue 6 - North1',
    B2: 'Wed 1 - Yard',
    C1: 'Thu 1 - Yard',
    C2: 'Thu 2 - Yard',
  };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { rooms, lessons })).toEqual([
    [1, 'A (1/2) and A (2/2) are back to back in different rooms.'],
  ]);
});
