import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = {
  kind: 'preferred-starts',
  scope: { of: 'subjects', ids: ['A'] },
  params: { slots: [slot('Mon 1')] },
};
const places = { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Tue 1 Bia' };
const lessons = { A1: { duration: 2 }, A2: { duration: 2 } };
const found = [[1, 'A (2/2), on Tue 1–2, does not start at one of its preferred times.']];

test('counts the lessons that start elsewhere, wherever they end', () => {
  expect(findings(rule, places, { lessons })).toEqual(found);
});

test('can be narrowed to the professor who is chosen', () => {
  const taughtBy = (id) => ({ ...rule, params: { ...rule.params, taughtBy: [id] } });
  expect(findings(taughtBy('Ana'), places, { lessons })).toEqual(found);
  expect(findings(taughtBy('Bia'), places, { lessons })).toEqual([]);
});
