import { expect, test } from 'vitest';
import { findings, tags } from '../support/terms';

const rule = { kind: 'tags-apart', scope: { of: 'everyone' }, params: { tags: ['Lab', 'Talk'] } };
const [lab, talk] = ['Lab', 'Talk'].map((id) => ({ tagIds: [id], duration: 2 }));

test('counts the slots in which both tags have lessons, however many', () => {
  const places = { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 2', D1: 'Tue 1', E1: 'Tue 1', F1: 'Mon 2' };
  const lessons = { A1: lab, B1: lab, C1: talk, D1: talk, E1: talk };
  expect(findings(rule, places, { tags, lessons })).toEqual([
    [1, 'A, B, and C: tags that should be apart meet, first on Mon 2.'],
  ]);
});
