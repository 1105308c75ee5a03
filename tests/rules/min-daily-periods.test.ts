import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'min-daily-periods', scope: { of: 'professors' }, params: { periods: 3 } };

test('counts the periods short on the days that the chosen professor teaches', () => {
  const places = { A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' };
  const lessons = { B1: { duration: 3 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'On Mon, Prof. Ana is 2 periods short of the daily minimum of 3.'],
  ]);
});

test('counts a free day too, if none is allowed', () => {
  const daily = {
    ...rule,
    scope: { of: 'professors', ids: ['Ana'] },
    params: { periods: 1, allowFreeDays: false },
  };
  const places = {
    A1: 'Mon 1 Ana',
    A2: 'Tue 1 Ana',
    A3: 'Wed 1 Ana',
    A4: 'Thu 1 Ana',
    B1: 'Fri 1 Bia',
  };
  expect(findings(daily, places)).toEqual([
    [1, 'On Fri, Prof. Ana is 1 period short of the daily minimum of 1.'],
  ]);
});
