import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = { kind: 'travel-gaps', scope: { of: 'professors' }, params: { gaps: 2 } };

test('counts the chosen professor’s changes of building with too little time', () => {
  const places = {
    A1: 'Mon 1 Ana North1',
    A2: 'Mon 4 Ana South1',
    B1: 'Tue 1 Bia North1',
    B2: 'Tue 2 Bia North2',
    B3: 'Tue 5 Bia South1',
  };
  const lessons = { A1: { duration: 2 } };
  expect(findings(rule, places, { rooms, lessons })).toEqual([
    [1, 'Prof. Ana changes building with less than 2 periods free once.'],
  ]);
});
