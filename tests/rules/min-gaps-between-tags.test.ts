import { expect, test } from 'vitest';
import { findings, tags } from '../support/terms';

const rule = {
  kind: 'min-gaps-between-tags',
  scope: { of: 'professors' },
  params: { firstTags: ['Lab'], secondTags: ['Talk'], gaps: 2 },
};
const lessons = { A1: { duration: 2, tagIds: ['Lab'] }, B1: { tagIds: ['Talk'] } };
const places = { A1: 'Mon 2 Ana', B1: 'Mon 5 Ana', C1: 'Mon 4 Bia' };

test('counts a second tag that comes too soon after the first', () => {
  expect(findings(rule, places, { lessons, tags })).toEqual([
    [1, 'Prof. Ana has less than 2 periods between the two tags once.'],
  ]);
});

test.each(['Mon 6 Ana', 'Mon 1 Ana', 'Tue 1 Ana', 'Mon 5 Bia'])('has nothing against %s', (B1) => {
  expect(findings(rule, { ...places, B1 }, { lessons, tags })).toEqual([]);
});

test('keeps lessons with one tag apart from each other, back to back too', () => {
  const labs = { ...rule, params: { ...rule.params, secondTags: ['Lab'] } };
  const both = { A1: lessons.A1, B1: lessons.A1 };
  expect(findings(labs, { A1: 'Mon 1 Ana', B1: 'Mon 3 Ana' }, { lessons: both, tags })).toEqual([
    [1, 'Prof. Ana has less than 2 periods between the two tags once.'],
  ]);
});
