import superjson from 'superjson';
import { expect, test } from 'vitest';
import { wire } from '@/domain/wire';

test.each([
  [undefined],
  [[new Date(0)]],
  [{ plain: [{ a: 1 }, null], at: new Date(0), none: undefined, deep: { seed: NaN } }],
])('%o crosses the wire unchanged, in a form that superjson reads', (value) => {
  const text = JSON.stringify(wire.serialize(value));
  expect(wire.deserialize(JSON.parse(text))).toStrictEqual(value);
  expect(superjson.parse(text)).toStrictEqual(value);
});
