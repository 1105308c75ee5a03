import { expect, test } from 'vitest';
import { findings, tags } from '../support/terms';

const rule = { kind: 'max-in-a-row', scope: { of: 'professors' }, params: { periods: 2 } };
const places = { A1: 'Mon 1 Ana', B1: 'Mon 4 Ana', C1: 'Mon 4 Bia', D1: 'Mon 6 Ana' };
const lessons = {
  A1: { duration: 3, tagIds: ['Lab'] },
  B1: { tagIds: ['Talk'] },
  C1: { duration: 2, tagIds: ['Lab'] },
};

test('counts the periods by which the chosen professor’s runs are too long', () => {
  expect(findings(rule, places, { lessons, tags })).toEqual([
    [2, 'On Mon, Prof. Ana is 2 periods over the limit of 2 in a row.'],
  ]);
});

test('with tags, a lesson without one ends the run', () => {
  expect(
    findings({ ...rule, params: { ...rule.params, tags: ['Lab'] } }, places, { lessons, tags }),
  ).toEqual([[1, 'On Mon, Prof. Ana is 1 period over the limit of 2 in a row.']]);
});
