import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const slots = ['Mon 1', 'Mon 2', 'Tue 1', 'Tue 2'].map(slot);
const rule = {
  kind: 'min-occupied-slots',
  scope: { of: 'subjects', ids: ['A'] },
  params: { least: 4, slots },
};

test('counts the slots short, and a shared slot once', () => {
  const places = { A1: 'Mon 1 Ana', A2: 'Mon 2 Bia', A3: 'Wed 1 Ana', B1: 'Tue 1 Ana' };
  expect(findings(rule, places, { lessons: { A1: { duration: 2 } } })).toEqual([
    [2, expect.stringMatching(/: 2 slots short of the 4 that should be occupied\.$/)],
  ]);
});
