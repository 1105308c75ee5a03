import { parse } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { MESSAGES } from '@/messages';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';

function flatten(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function argumentsOf(elements) {
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type === 0 || type === 7 ? [] : [value]),
    ...argumentsOf([...Object.values(options).flatMap((option) => option.value), ...children]),
  ]);
}

test('both languages have the same messages, with the same values in them', () => {
  const outline = (locale) =>
    Object.fromEntries(
      flatten(MESSAGES[locale]).map(([key, text]) => [key, new Set(argumentsOf(parse(text)))]),
    );
  expect(outline('pt-BR')).toEqual(outline('en'));
});

test('every kind of rule has its messages', () => {
  expect(Object.keys(MESSAGES.en.rules).sort()).toEqual(RULE_KINDS.map(({ kind }) => kind).sort());
  for (const [kind, words] of Object.entries(MESSAGES.en.rules))
    expect(Object.keys(words), kind).toEqual(expect.arrayContaining(['title', 'says', 'hint']));
});
