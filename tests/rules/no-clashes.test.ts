import { expect, test } from 'vitest';
import { findings, NO_CLASHES } from '../support/terms';

test('counts the lessons beyond the first, for each leaf, professor and room', () => {
  const lessons = {
    A1: { studentSetIds: ['Year'], duration: 2 },
    B1: { studentSetIds: ['Red'] },
    C1: { fixedProfessorIds: ['Ana'] },
    D1: { studentSetIds: ['Green'] },
  };
  const places = { A1: 'Mon 1 Ana Hall', B1: 'Mon 2 Ana', C1: 'Mon 2 Bia Hall', D1: 'Mon 2 Caio' };
  expect(findings(NO_CLASHES, places, { lessons, rooms: [{ id: 'Hall', name: 'Hall' }] })).toEqual([
    [2, 'Prof. Ana has A, B, and C at the same time, on Mon 2.'],
    [1, 'Red has A and B at the same time, on Mon 2.'],
    [1, 'Room Hall has A and C at the same time, on Mon 2.'],
  ]);
});
