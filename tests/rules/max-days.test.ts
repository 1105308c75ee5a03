import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts the busy periods of the lightest surplus days', () => {
  const rule = { kind: 'max-days', scope: { of: 'professors' }, params: { days: 1 } };
  const places = { A1: 'Mon 1 Ana', B1: 'Tue 1 Ana', C1: 'Wed 1 Ana', D1: 'Mon 1 Bia' };
  expect(findings(rule, places, { lessons: { A1: { duration: 2 }, B1: { duration: 4 } } })).toEqual(
    [[3, 'Prof. Ana teaches on 3 days; the limit is 1.']],
  );
});
