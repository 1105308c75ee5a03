import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const closed = (of, ids) => ({
  kind: 'unavailable',
  scope: { of, ids },
  params: { slots: [slot('Mon 1'), slot('Mon 2')] },
});

test('counts once for each leaf of the set', () => {
  const lessons = {
    A1: { studentSetIds: ['Year'] },
    B1: { studentSetIds: ['Green'] },
    C1: { studentSetIds: ['Red'] },
  };
  expect(
    findings(
      closed('studentSets', ['Year']),
      { A1: 'Mon 1', B1: 'Mon 1', C1: 'Mon 3' },
      { lessons },
    ),
  ).toEqual([
    [1, 'A is on Mon 1, when Red is not available.'],
    [1, 'A is on Mon 1, when Blue is not available.'],
  ]);
});

test('follows the chosen professor, through every period of a long lesson', () => {
  expect(
    findings(
      closed('professors', ['Ana']),
      { A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' },
      { lessons: { A1: { duration: 3 } } },
    ),
  ).toEqual([[2, 'A is on Mon 1–3, when Prof. Ana is not available.']]);
});
