import { expect, test } from 'vitest';
import { assessFacts } from '../support/facts';

const places = { A: 'Mon 1 Ana', B: 'Tue 1 Ana', C: 'Mon 1 Bia', D: 'Tue 1 Bia' };
const forAll = (kind, params, except) => ({ kind, params, scope: { of: 'professors', except } });
const forAna = (kind, params, replacesGeneral) => ({
  kind,
  params,
  replacesGeneral,
  scope: { of: 'professors', ids: ['Ana'] },
});
const atFault = (rules, professors) =>
  assessFacts(places, { rules, professors }).violations.flatMap(({ professorIds }) => professorIds);

test('a personal limit replaces the general one, but in a stored term both hold', () => {
  const general = forAll('max-days', { days: 1 });
  expect(atFault([general, forAna('max-days', { days: 2 }, true)])).toEqual(['Bia']);
  expect(atFault([general, forAna('max-days', { days: 2 })])).toEqual(['Ana', 'Bia']);
});

test('a personal most frees someone from a general least only if the two cross', () => {
  const general = forAll('min-lessons', { lessons: 3 }, ['Caio']);
  expect(atFault([general, forAna('max-lessons', { lessons: 2 }, true)])).toEqual(['Bia']);
  expect(atFault([general, forAna('max-lessons', { lessons: 3 }, true)])).toEqual(['Ana', 'Bia']);
});

test('a rule on one level leaves the rule on another in force', () => {
  const rules = [
    forAll('avoid-level', { level: 'indifferent' }),
    forAna('avoid-level', { level: 'low' }, true),
  ];
  expect(atFault(rules)).toEqual(['Ana', 'Bia']);
});

test('hours take the place of the general limits on lessons', () => {
  expect(atFault([forAll('max-lessons', { lessons: 1 })], { Ana: { mostHours: 12 } })).toEqual([
    'Bia',
  ]);
});

test('a rule for everyone except some leaves only them out', () => {
  expect(atFault([forAll('min-lessons', { lessons: 3 }, ['Bia'])])).toEqual(['Ana', 'Caio']);
});
