import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

const rule = { kind: 'balance-hours', scope: { of: 'professors' }, params: { tolerance: 1 } };
const places = { A: 'Mon 1 Ana', B: 'Mon 2 Ana', C: 'Mon 3 Bia', D: 'Mon 4 Caio' };
const classes = { A: { hours: 4 }, B: { hours: 4 }, C: { hours: 5 }, D: { hours: 2 } };

test('counts the square of the hours beyond the tolerance', () => {
  expect(findings(rule, places, withFacts(places, { classes }))).toEqual([
    [4, 'Prof. Ana has 8 hours a week; a fair share would be 5.'],
    [4, 'Prof. Caio has 2 hours a week; a fair share would be 5.'],
  ]);
});

test('a reduction or a limit lowers one’s share, and raises the others’', () => {
  for (const Caio of [{ reductions: [{ name: 'Head', hours: 4.5 }] }, { mostHours: 2 }])
    expect(findings(rule, places, withFacts(places, { classes, professors: { Caio } }))).toEqual([
      [1, 'Prof. Ana has 8 hours a week; a fair share would be 6.5.'],
      [1, 'Prof. Bia has 5 hours a week; a fair share would be 6.5.'],
    ]);
});
