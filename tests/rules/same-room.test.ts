import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

test('counts a change of room, but not the one lesson that goes to the laboratory', () => {
  const rule = { kind: 'same-room', scope: { of: 'classes' } };
  const rooms = [
    { id: 'Lab', name: 'Lab', laboratory: true },
    { id: 'R1', name: 'R1' },
    { id: 'R2', name: 'R2' },
  ];
  const places = {
    A1: 'Mon 1 Ana R1',
    A2: 'Wed 1 Ana R2',
    B1: 'Mon 2 Bia Lab',
    B2: 'Wed 2 Bia R1',
    C1: 'Tue 1 Ana R1',
    C2: 'Thu 1 Ana R1',
  };
  const professors = { Bia: { preferences: [{ subjectId: 'B', level: 'high', lab: 'one' }] } };
  expect(findings(rule, places, withFacts(places, { professors, rooms }))).toEqual([
    [1, 'A (1/2) and A (2/2) are in different rooms: R1 and R2.'],
  ]);
});
