import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

const rule = { kind: 'early-start', scope: { of: 'professors' }, params: { lateDays: 1 } };

test('counts the periods late, but one for each day that may begin at the second', () => {
  const places = { A1: 'Mon 2 Ana', A2: 'Tue 4 Ana', B1: 'Mon 2 Bia', B2: 'Tue 1 Bia' };
  expect(findings(rule, places)).toEqual([
    [3, 'The days of Prof. Ana begin 3 periods too late in all.'],
  ]);
});

test('a day begins at the first period that is open to the set', () => {
  const beside = [
    {
      kind: 'unavailable',
      scope: { of: 'studentSets', ids: ['Red'] },
      params: { slots: [slot('Mon 1')] },
      tier: 'essential',
    },
  ];
  const lessons = { A1: { studentSetIds: ['Year'] } };
  const onTime = { ...rule, scope: { of: 'studentSets' }, params: { lateDays: 0 } };
  expect(findings(onTime, { A1: 'Mon 2' }, { lessons, beside })).toEqual([
    [1, 'The days of Blue begin 1 period too late in all.'],
  ]);
});
