import { expect, test } from 'vitest';
import { findings, rooms, slot } from '../support/terms';

const rule = {
  kind: 'unavailable-rooms',
  scope: { of: 'professors', ids: ['Ana'] },
  params: { rooms: ['Yard'], slots: ['Mon 2', 'Tue 1', 'Wed 1'].map(slot) },
};

test('counts the professor’s lessons that touch the slots in that room', () => {
  const places = {
    A1: 'Mon 1 Ana Yard',
    B1: 'Tue 1 Bia Yard',
    C1: 'Wed 1 Ana North1',
    D1: 'Thu 1 Ana Yard',
  };
  expect(findings(rule, places, { rooms, lessons: { A1: { duration: 2 } } })).toEqual([
    [1, 'A is in Yard on Mon 1–2, when Prof. Ana may not use it.'],
  ]);
});
