import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'max-days-in-slots',
  scope: { of: 'professors' },
  params: { days: 1, slots: [slot('Mon 6'), slot('Tue 6'), slot('Wed 6')] },
};

test('counts the days too many on which the chosen professor touches the slots', () => {
  const places = {
    A1: 'Mon 5 Ana',
    B1: 'Tue 6 Ana',
    C1: 'Wed 6 Ana',
    D1: 'Mon 6 Bia',
    E1: 'Tue 5 Bia',
  };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'Prof. Ana uses the limited slots on 2 days too many; the limit is 1.'],
  ]);
});
