import { expect, test } from 'vitest';
import { findings, rooms } from '../support/terms';

const rule = { kind: 'min-gaps-between-rooms', scope: { of: 'professors' }, params: { gaps: 1 } };

test('counts the changes of room with too little time, within a building too', () => {
  const places = {
    A1: 'Mon 1 Ana North1',
    A2: 'Mon 2 Ana North2',
    B1: 'Tue 1 Bia North1',
    B2: 'Tue 2 Bia North1',
    B3: 'Tue 4 Bia South1',
  };
  expect(findings(rule, places, { rooms })).toEqual([
    [1, 'Prof. Ana changes room with less than 1 period free once.'],
  ]);
});
