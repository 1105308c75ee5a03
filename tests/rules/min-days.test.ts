import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'min-days', scope: { of: 'professors' }, params: { days: 3 } };

test('counts the days short, for the chosen professor and for one given nothing', () => {
  const places = {
    A1: 'Mon 1 Ana',
    A2: 'Mon 2 Ana',
    B1: 'Mon 1 Bia',
    B2: 'Tue 1 Bia',
    B3: 'Fri 1 Bia',
  };
  expect(findings(rule, places)).toEqual([
    [2, 'Prof. Ana is 2 days short of the minimum of 3 days a week.'],
    [3, 'Prof. Caio is 3 days short of the minimum of 3 days a week.'],
  ]);
});

test('asks nothing of a professor on leave', () => {
  const professors = ['Ana', 'Bia'].map((id) => ({ id, name: id, active: id === 'Ana' }));
  const places = { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', A3: 'Wed 1 Ana' };
  expect(findings(rule, places, { professors })).toEqual([]);
});
