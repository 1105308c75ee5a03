import { expect, test } from 'vitest';
import { assessFacts, factFindings } from '../support/facts';

const rooms = [
  { id: 'Lab', name: 'Lab', laboratory: true, capacity: 25, features: ['Projector'] },
  { id: 'Hall', name: 'Hall', capacity: 60 },
];

test('a class has its fixed room, its laboratory, its features and its seats, whoever teaches', () => {
  const classes = {
    A: { fixedRoomId: 'Lab' },
    B: { needsLab: true, features: ['projector'] },
    C: { needsLab: true, features: ['projector'], seats: 30 },
    D: { seats: 60 },
  };
  const places = {
    A: 'Mon 1 Ana Hall',
    B: 'Mon 2 Ana Hall',
    C: 'Mon 3 Ana Lab',
    D: 'Mon 4 Ana Hall',
  };
  expect(factFindings(places, { rooms, classes })).toEqual([
    [1, 'A is not in its fixed room, Lab (now: Hall).'],
    [1, 'B needs more of its room: laboratory and projector (now: Hall).'],
    [5, 'C offers 30 seats, and room Lab has 25.'],
  ]);
});

test('a fact counts once beside the rule that says the same, in the tier that the term gives it', () => {
  const rules = ['room-capacity', 'lab-rooms'].map((kind) => ({
    kind,
    scope: { of: 'everyone' },
    tier: 'essential',
  }));
  const { score } = assessFacts(
    { A: 'Mon 1 Ana Hall' },
    {
      rooms,
      rules,
      factTiers: { rooms: 'important' },
      classes: { A: { needsLab: true, seats: 62 } },
      lessons: { A: { size: 70 } },
    },
  );
  expect(score).toMatchObject({ essential: 0, important: 3 });
});
