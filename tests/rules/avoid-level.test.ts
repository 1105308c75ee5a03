import { expect, test } from 'vitest';
import { findings } from '../support/terms';

test('counts professors, not lessons or classes', () => {
  const preferences = ['A', 'B'].map((subjectId) => ({ subjectId, level: 'low' }));
  const professors = [
    { id: 'Ana', name: 'Ana', preferences },
    { id: 'Bia', name: 'Bia', preferences },
  ];
  const rule = { kind: 'avoid-level', scope: { of: 'professors' }, params: { level: 'low' } };
  expect(
    findings(
      rule,
      { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Wed 1 Ana', C1: 'Mon 1 Bia' },
      { professors },
    ),
  ).toEqual([[1, 'Prof. Ana teaches A and B, where their preference is “Low”.']]);
});
