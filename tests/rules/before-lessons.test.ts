import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = {
  kind: 'before-lessons',
  scope: { of: 'subjects', ids: ['A', 'B'] },
  params: { laterLessons: ['B1', 'C1'] },
};

test('counts each pair out of order, and never two of the later lessons', () => {
  const places = { A1: 'Mon 1 Ana', B1: 'Tue 1 Ana', C1: 'Mon 2 Bia', D1: 'Fri 1 Ana' };
  expect(findings(rule, places, { lessons: { A1: { duration: 2 } } })).toEqual([
    [1, expect.stringMatching(/^A, .* should come before C, .* and does not\.$/)],
  ]);
});
