import { expect, test } from 'vitest';
import { MESSAGES, speaker } from '@/messages';
import { FACTS } from '@/server/solver/facts/catalogue';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { outlineOf } from './support/messages';

test('both languages have the same messages, with the same values in them', () => {
  expect(outlineOf(MESSAGES['pt-BR'])).toEqual(outlineOf(MESSAGES.en));
});

test.for([
  ['Ana', 'Prof. Ana'],
  ['Profírio', 'Prof. Profírio'],
  ['Profa. Ana', 'Profa. Ana'],
  ['Professor B', 'Professor B'],
])('%s has one title', ([name, said]) => {
  expect(speaker('pt-BR')({ key: 'timetable.professor', values: { name } })).toBe(said);
});

test('every kind of rule has its messages', () => {
  expect(Object.keys(MESSAGES.en.rules).sort()).toEqual(
    [...RULE_KINDS, ...FACTS].map(({ kind }) => kind).sort(),
  );
  for (const [kind, words] of Object.entries(MESSAGES.en.rules))
    expect(Object.keys(words), kind).toEqual(expect.arrayContaining(['title', 'says', 'hint']));
});
