import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

test('counts lessons in a laboratory that neither their class nor their professor needs', () => {
  const rule = { kind: 'spare-labs', scope: { of: 'classes' } };
  const rooms = [
    { id: 'Lab', name: 'Lab', laboratory: true },
    { id: 'R1', name: 'R1' },
    { id: 'R2', name: 'R2' },
  ];
  const places = {
    A: 'Mon 1 Ana Lab',
    B: 'Mon 2 Ana Lab',
    C: 'Mon 3 Bia Lab',
    D: 'Mon 4 Ana Lab',
    E: 'Tue 1 Ana R1',
  };
  const classes = { B: { needsLab: true }, D: { fixedRoomId: 'Lab' } };
  const professors = { Bia: { preferences: [{ subjectId: 'C', level: 'high', lab: 'all' }] } };
  expect(findings(rule, places, withFacts(places, { classes, professors, rooms }))).toEqual([
    [1, 'A takes Lab, and needs no laboratory.'],
  ]);
});
