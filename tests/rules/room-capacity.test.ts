import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts the students too many; a room of unknown size fits all', () => {
  const rooms = [
    { id: 'Small', name: 'Small', capacity: 25 },
    { id: 'Yard', name: 'Yard' },
  ];
  const studentSets = [
    { id: 'Red', name: 'Red', size: 20 },
    { id: 'Blue', name: 'Blue', size: 12 },
  ];
  const both = { studentSetIds: ['Red', 'Blue'] };
  const places = { A1: 'Mon 1 - Small', B1: 'Mon 2 - Small', C1: 'Mon 3 - Yard' };
  const lessons = { A1: both, B1: { ...both, size: 25 }, C1: both };
  expect(
    findings({ kind: 'room-capacity', scope: { of: 'everyone' } }, places, {
      rooms,
      studentSets,
      lessons,
    }),
  ).toEqual([[7, 'A has 32 students, and room Small seats 25.']]);
});
