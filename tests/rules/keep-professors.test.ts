import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

test('counts the classes that change hands, unless last term’s professor is away', () => {
  const rule = { kind: 'keep-professors', scope: { of: 'classes' } };
  const places = {
    A1: 'Mon 1 Bia',
    A2: 'Wed 1 Bia',
    B: 'Mon 2 Ana',
    C: 'Mon 3 Ana',
    D: 'Mon 4 Ana',
  };
  const classes = {
    A: { previousProfessorIds: ['Ana'] },
    B: { previousProfessorIds: ['Ana'] },
    C: { previousProfessorIds: ['Caio'] },
  };
  expect(
    findings(rule, places, withFacts(places, { classes, professors: { Caio: { active: false } } })),
  ).toEqual([[1, 'A goes to Prof. Bia; last term it was with Ana.']]);
});
