import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'max-daily-periods-in-slots',
  scope: { of: 'professors' },
  params: { periods: 1, slots: [slot('Mon 2'), slot('Mon 3'), slot('Mon 4'), slot('Tue 2')] },
};

test('counts the chosen professor’s periods too many within the slots', () => {
  const places = { A1: 'Mon 1 Ana', A2: 'Tue 2 Ana', B1: 'Mon 4 Bia' };
  const lessons = { A1: { duration: 5 }, B1: { duration: 3 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'On Mon, Prof. Ana is 2 periods over the limit of 1 in the limited slots.'],
  ]);
});
