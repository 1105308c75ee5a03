import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = { kind: 'consecutive', scope: { of: 'classes' } };

test('counts each lesson that does not come straight after the one before, on its day', () => {
  const places = { A1: 'Mon 1', A2: 'Mon 3', B1: 'Tue 6', B2: 'Wed 1', C1: 'Thu 2', C2: 'Thu 1' };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [1, 'B (2/2), Wed 1, should come straight after B (1/2), Tue 6, and does not.'],
    [1, 'C (2/2), Thu 1, should come straight after C (1/2), Thu 2, and does not.'],
  ]);
});

test('allows a break between', () => {
  const beside = [
    {
      kind: 'break-times',
      scope: { of: 'everyone' },
      params: { slots: [slot('Mon 2')] },
      tier: 'essential',
    },
  ];
  expect(findings(rule, { A1: 'Mon 1', A2: 'Mon 3' }, { beside })).toEqual([]);
});
