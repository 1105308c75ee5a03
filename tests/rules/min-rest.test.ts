import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'min-rest', scope: { of: 'professors' }, params: { periods: 4 } };

test('counts the periods that the chosen professor’s nights are short', () => {
  const places = { A1: 'Mon 4 Ana', B1: 'Tue 2 Ana', C1: 'Mon 4 Bia', D1: 'Tue 3 Bia' };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'Prof. Ana is 2 periods short of the rest between days, which should be 4.'],
  ]);
});

test('goes from the last day to the first only if asked', () => {
  const places = { A1: 'Fri 6 Ana', B1: 'Mon 2 Ana' };
  expect(findings(rule, places)).toEqual([]);
  expect(findings({ ...rule, params: { ...rule.params, acrossWeekend: true } }, places)).toEqual([
    [3, 'Prof. Ana is 3 periods short of the rest between days, which should be 4.'],
  ]);
});
