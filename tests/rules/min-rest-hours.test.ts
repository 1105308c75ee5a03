import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

const rule = { kind: 'min-rest-hours', scope: { of: 'professors' }, params: { hours: 11 } };
const found = (places) => findings(rule, places, withFacts(places));

test('22:10 to 09:00 is too short, and to 10:00 is not', () => {
  expect(found({ A: 'Mon 10 Ana', B: 'Tue 2 Ana', C: 'Wed 10 Bia', D: 'Thu 3 Bia' })).toEqual([
    [1, 'Prof. Ana has less than 11 hours of rest on 1 night.'],
  ]);
});

test('Friday night is not followed by Monday morning', () => {
  expect(found({ A: 'Fri 10 Ana', B: 'Mon 1 Ana' })).toEqual([]);
});
