import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const places = { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Wed 1 Bia' };
const limit = (kind, lessons) => ({ kind, scope: { of: 'professors' }, params: { lessons } });

test('max-lessons counts each professor over the limit once, fixed lessons included', () => {
  const lessons = { B1: { fixedProfessorIds: ['Ana'] } };
  expect(findings(limit('max-lessons', 1), places, { lessons })).toEqual([
    [1, 'Prof. Ana has 3 lessons; the limit is 1.'],
  ]);
});

test('min-lessons counts active professors only', () => {
  const professors = ['Ana', 'Bia', 'Caio', 'Davi'].map((id) => ({
    id,
    name: id,
    active: id !== 'Davi',
  }));
  expect(findings(limit('min-lessons', 1), places, { professors })).toEqual([
    [1, 'Prof. Caio has no lessons; the minimum is 1.'],
  ]);
});
