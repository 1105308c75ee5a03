import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = {
  kind: 'home-rooms',
  scope: { of: 'professors', ids: ['Ana'] },
  params: { rooms: ['North1'] },
};
const elsewhere = [[1, 'A is not in one of its home rooms (now: Yard).']];

test('counts the lessons that the chosen professor teaches alone, elsewhere', () => {
  const places = {
    A1: 'Mon 1 Ana Yard',
    B1: 'Tue 1 Ana North1',
    C1: 'Wed 1 Bia Yard',
    D1: 'Thu 1 Ana Yard',
  };
  const lessons = { D1: { fixedProfessorIds: ['Bia'] } };
  expect(findings(rule, places, { rooms, lessons })).toEqual(elsewhere);
});

test('counts the lessons of just that set, not of its subsets or of several sets', () => {
  const places = { A1: 'Mon 1 - Yard', B1: 'Tue 1 - Yard', C1: 'Wed 1 - Yard' };
  const lessons = {
    A1: { studentSetIds: ['Year'] },
    B1: { studentSetIds: ['Red'] },
    C1: { studentSetIds: ['Year', 'Green'] },
  };
  const ofYear = { ...rule, scope: { of: 'studentSets', ids: ['Year'] } };
  expect(findings(ofYear, places, { rooms, lessons })).toEqual(elsewhere);
});

test('gives way to a preferred room', () => {
  const beside = [
    { kind: 'preferred-rooms', scope: { of: 'classes' }, params: { rooms: ['South1'] } },
  ];
  expect(findings(rule, { A1: 'Mon 1 Ana South1' }, { rooms, beside })).toEqual([]);
  expect(findings(rule, { A1: 'Mon 1 Ana Yard' }, { rooms, beside })).toEqual(elsewhere);
});
