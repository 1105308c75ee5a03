import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'lab-rooms', scope: { of: 'everyone' } };
const professors = [
  { id: 'Ana', name: 'Ana', preferences: [{ subjectId: 'A', level: 'high', lab: 'all' }] },
  { id: 'Bia', name: 'Bia' },
];
const rooms = [
  { id: 'Lab', name: 'Lab', laboratory: true },
  { id: 'Hall', name: 'Hall' },
];

test('counts the lessons that need a laboratory and are in another room, or in none', () => {
  const places = {
    A1: 'Mon 1 Ana Hall',
    A2: 'Tue 1 Ana',
    A3: 'Wed 1 Ana Lab',
    B1: 'Thu 1 Ana Hall',
  };
  expect(findings(rule, places, { professors, rooms })).toEqual([
    [1, 'A (1/3) needs a laboratory, and is not in one.'],
    [1, 'A (2/3) needs a laboratory, and is not in one.'],
  ]);
});

test('the need goes with the professor who is chosen', () => {
  expect(findings(rule, { A1: 'Mon 1 Bia Hall' }, { professors, rooms })).toEqual([]);
});
