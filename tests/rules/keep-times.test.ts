import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings, slot } from '../support/terms';

test('counts the lessons that start at none of their class’s times of last term', () => {
  const rule = { kind: 'keep-times', scope: { of: 'classes' } };
  const places = { A1: 'Wed 1 Ana', A2: 'Fri 1 Ana', B: 'Mon 2 Ana' };
  const classes = { A: { previousStarts: [slot('Mon 1'), slot('Wed 1')] } };
  expect(findings(rule, places, withFacts(places, { classes }))).toEqual([
    [
      1,
      'A (2/2) is on Fri 08:00–09:00; last term its class met on Mon 08:00–09:00 and Wed 08:00–09:00.',
    ],
  ]);
});
