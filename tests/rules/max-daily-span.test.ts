import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'max-daily-span', scope: { of: 'professors' }, params: { periods: 4 } };

test('counts each day that is too long, however long', () => {
  expect(
    findings(rule, { A1: 'Mon 1 Ana', B1: 'Mon 6 Ana', C1: 'Tue 1 Ana', D1: 'Tue 4 Ana' }),
  ).toEqual([[1, 'On Mon, the lessons of Prof. Ana stretch over 6 periods; the limit is 4.']]);
});

test('reaches the last period of the longest day', () => {
  const periods = Array.from({ length: 32 }, (_, index) => ({
    id: `${index + 1}`,
    name: `${index + 1}`,
  }));
  const week = { days: [{ id: 'Mon', name: 'Mon' }], periods };
  expect(findings(rule, { A1: 'Mon 1 Ana', B1: 'Mon 32 Ana' }, { week })).toEqual([
    [1, expect.stringContaining('over 32 periods')],
  ]);
});
