import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'fairness', scope: { of: 'professors' }, params: { allowance: 5 } };
const feeling = (id, level) => ({ id, name: id, preferences: [{ subjectId: 'A', level }] });
const professors = [feeling('Ana', 'very-low'), feeling('Bia', 'high')];

test('counts the square of the chosen professor’s penalty beyond the allowance', () => {
  expect(findings(rule, { A1: 'Mon 1 Ana', A2: 'Tue 1 Ana' }, { professors })).toEqual([
    [9, 'Prof. Ana bears a preference penalty of 8; the allowance is 5.'],
  ]);
  expect(findings(rule, { A1: 'Mon 1 Bia', A2: 'Tue 1 Bia' }, { professors })).toEqual([]);
});
