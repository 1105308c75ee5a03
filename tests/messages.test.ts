import { expect, test } from 'vitest';
import { MESSAGES } from '@/messages';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { outlineOf } from './support/messages';

test('both languages have the same messages, with the same values in them', () => {
  expect(outlineOf(MESSAGES['pt-BR'])).toEqual(outlineOf(MESSAGES.en));
});

test('every kind of rule has its messages', () => {
  expect(Object.keys(MESSAGES.en.rules).sort()).toEqual(RULE_KINDS.map(({ kind }) => kind).sort());
  for (const [kind, words] of Object.entries(MESSAGES.en.rules))
    expect(Object.keys(words), kind).toEqual(expect.arrayContaining(['title', 'says', 'hint']));
});
