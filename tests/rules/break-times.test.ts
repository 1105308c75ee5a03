import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

test('counts 1 and the student sets that the lesson names', () => {
  const rule = {
    kind: 'break-times',
    scope: { of: 'everyone' },
    params: { slots: [slot('Mon 3')] },
  };
  const lessons = { A1: { studentSetIds: ['Year', 'Green'], duration: 2 } };
  expect(findings(rule, { A1: 'Mon 2', B1: 'Mon 4' }, { lessons })).toEqual([
    [3, 'A, on Mon 2–3, falls in a break.'],
  ]);
});
