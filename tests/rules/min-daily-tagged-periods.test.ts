import { expect, test } from 'vitest';
import { findings, tags } from '../support/terms';

const rule = (allowFreeDays) => ({
  kind: 'min-daily-tagged-periods',
  scope: { of: 'professors' },
  params: { tags: ['Lab'], periods: 2, allowFreeDays },
});
const places = { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Mon 2 Ana', C1: 'Wed 1 Bia' };
const lessons = { A1: { tagIds: ['Lab'] }, A2: { tagIds: ['Lab'], duration: 2 } };

test('counts the tagged periods short', () => {
  expect(findings(rule(true), places, { tags, lessons })).toEqual([
    [1, 'Prof. Ana is 1 period short in all of the daily minimum of 2 for the tagged lessons.'],
  ]);
});

test('counts the days with none, but not for someone who never has the tag', () => {
  expect(findings(rule(false), places, { tags, lessons })).toEqual([
    [7, expect.stringContaining('Prof. Ana')],
  ]);
});
