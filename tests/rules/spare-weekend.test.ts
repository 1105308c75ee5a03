import { expect, test } from 'vitest';
import { CLOCK_WEEK } from '../support/facts';
import { findings, slot } from '../support/terms';

const week = { ...CLOCK_WEEK, days: ['Fri', 'Sat', 'Sun'].map((id) => ({ id, name: id })) };
const places = { A: 'Sat 1 Ana', B: 'Sat 5 Ana', C: 'Sun 1 Ana', D: 'Fri 9 Ana', E: 'Sat 9 Ana' };
const lessons = { E: { fixedStart: slot('Sat 9') } };
const from = (start) =>
  findings({ kind: 'spare-weekend', scope: { of: 'classes' }, params: { from: start } }, places, {
    week,
    lessons,
  });

test('counts the lessons in the weekend that have no fixed time', () => {
  expect(from('saturday-morning')).toEqual([
    [1, 'A is in the weekend, on Sat 08:00–09:00.'],
    [1, 'B is in the weekend, on Sat 14:00–15:00.'],
    [1, 'C is in the weekend, on Sun 08:00–09:00.'],
  ]);
});

test('may leave Saturday morning open', () => {
  expect(from('saturday-afternoon').map(([, said]) => said[0])).toEqual(['B', 'C']);
});
