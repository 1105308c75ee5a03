import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const labs = (count) => ({
  kind: 'lab-capacity',
  scope: { of: 'everyone' },
  params: { labs: count },
});
const needing = (id, subjectId, lab) => ({
  id,
  name: id,
  preferences: [{ subjectId, level: 'high', lab }],
});
const professors = [
  needing('Ana', 'A', 'all'),
  needing('Bia', 'B', 'one'),
  { id: 'Caio', name: 'Caio' },
];
const places = { A1: 'Mon 1 Ana', B1: 'Mon 1 Bia', B2: 'Wed 1 Bia' };
const crowded = [[1, 'A and B (1/2) need a laboratory on Mon 1, and there is only one.']];

test('a need applies only when that professor gets the class', () => {
  expect(findings(labs(1), places, { professors })).toEqual(crowded);
  expect(findings(labs(1), { ...places, A1: 'Mon 1 Caio' }, { professors })).toEqual([]);
});

test('a need for one lesson falls on the lesson that the timetable chose', () => {
  expect(findings(labs(1), places, { professors, extras: { B2: { lab: true } } })).toEqual([]);
});

test("under the cruder option, anybody's need applies", () => {
  expect(
    findings(labs(1), { ...places, A1: 'Mon 1 Caio' }, { professors, labDemand: 'any-professor' }),
  ).toEqual(crowded);
});

test('a second laboratory makes room', () => {
  expect(findings(labs(2), places, { professors })).toEqual([]);
});
