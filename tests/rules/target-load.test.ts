import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'target-load', scope: { of: 'professors' }, params: { lessons: 1 } };

test('counts the lessons over or under, for the chosen professor', () => {
  const places = { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Wed 1 Ana', C1: 'Mon 1 Bia' };
  expect(findings(rule, places)).toEqual([
    [2, 'Prof. Ana has 3 lessons; the target is 1.'],
    [1, 'Prof. Caio has 0 lessons; the target is 1.'],
  ]);
});

test('asks nothing of a professor on leave', () => {
  const professors = ['Ana', 'Bia'].map((id) => ({ id, name: id, active: id === 'Ana' }));
  expect(findings(rule, { A1: 'Mon 1 Ana' }, { professors })).toEqual([]);
});
