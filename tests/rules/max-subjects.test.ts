import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

test('counts the subjects too many; two classes of one subject are one', () => {
  const rule = { kind: 'max-subjects', scope: { of: 'professors' }, params: { subjects: 1 } };
  const places = { A: 'Mon 1 Ana', B: 'Mon 2 Ana', C: 'Mon 3 Ana', D: 'Tue 1 Bia', E: 'Tue 2 Bia' };
  const classes = { E: { subjectId: 'D', name: 'T2' } };
  expect(findings(rule, places, withFacts(places, { classes }))).toEqual([
    [2, 'Prof. Ana has 3 different subjects; the limit is 1.'],
  ]);
});
