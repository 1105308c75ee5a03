import { expect, test } from 'vitest';
import { findings, tags } from '../support/terms';

const rule = { kind: 'max-daily-periods', scope: { of: 'professors' }, params: { periods: 2 } };
const places = { A1: 'Mon 1 Ana', B1: 'Mon 6 Ana', C1: 'Mon 4 Bia' };
const lessons = {
  A1: { duration: 3, tagIds: ['Lab'] },
  B1: { tagIds: ['Talk'] },
  C1: { duration: 2, tagIds: ['Lab'] },
};

test('counts the chosen professor’s periods too many', () => {
  expect(findings(rule, places, { lessons, tags })).toEqual([
    [2, 'On Mon, Prof. Ana is 2 periods over the daily limit of 2.'],
  ]);
});

test('with tags, counts only the lessons that have one', () => {
  expect(
    findings({ ...rule, params: { ...rule.params, tags: ['Lab'] } }, places, { lessons, tags }),
  ).toEqual([[1, 'On Mon, Prof. Ana is 1 period over the daily limit of 2.']]);
});
