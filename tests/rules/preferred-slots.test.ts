import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'preferred-slots',
  scope: { of: 'subjects', ids: ['A'] },
  params: { slots: [slot('Mon 1'), slot('Mon 2')] },
};
const places = { A1: 'Mon 2 Ana', A2: 'Mon 1 Ana', B1: 'Tue 1 Bia' };
const lessons = { A1: { duration: 3 } };

test('counts the periods outside', () => {
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'A (1/2), on Mon 2–4, is outside its preferred slots.'],
  ]);
});

test('can be narrowed to the professor who is chosen', () => {
  const taughtBy = (id) => ({ ...rule, params: { ...rule.params, taughtBy: [id] } });
  expect(findings(taughtBy('Ana'), places, { lessons })).toEqual([
    [2, 'A (1/2), on Mon 2–4, is outside its preferred slots.'],
  ]);
  expect(findings(taughtBy('Bia'), places, { lessons })).toEqual([]);
});
