import { parse } from '@formatjs/icu-messageformat-parser';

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

/** Each message's key, with the names of the values that it needs. */
export function outlineOf(messages) {
  return Object.fromEntries(
    flatten(messages).map(([key, text]) => [key, [...new Set(argumentsOf(parse(text)))].sort()]),
  );
}
