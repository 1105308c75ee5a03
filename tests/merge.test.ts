import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { merge } from '@/domain/merge';
import { withUnsentFields } from '@/server/services/saving/unsent-fields';

function merged(base, mine, theirs) {
  const clashes = [];
  const value = merge(base, mine, theirs, (clash) => (clashes.push(clash.path.join('.')), 'mine'));
  return clashes.length > 0 ? { clashes } : value;
}
const things = (ids) => [...ids].map((id) => ({ id }));

test.for([
  ['different fields', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }],
  ['the same change', { a: 1 }, { a: 2 }, { a: 2 }, { a: 2 }],
  ['one field', { a: 1 }, { a: 2 }, { a: null }, { clashes: ['a'] }],
  ['sets', ['a', 'b'], ['b', 'c'], ['a', 'b', 'd'], ['b', 'c', 'd']],
  ['one member replaced twice', ['a'], ['b'], ['c'], { clashes: [''] }],
  ['a split of hours', [2], [2, 1], [3, 2], { clashes: [''] }],
  ['a reordering and an addition', things('ab'), things('ba'), things('abc'), things('bca')],
  ['two reorderings', things('abc'), things('bac'), things('acb'), { clashes: [''] }],
  ['a deletion and a change', [{ id: 'a', n: 1 }], [], [{ id: 'a', n: 2 }], { clashes: ['a'] }],
  [
    'a change of variant',
    { scope: { of: 'rooms', ids: 'all' } },
    { scope: { of: 'tags', ids: 'all' } },
    { scope: { of: 'rooms', ids: ['r'] } },
    { clashes: ['scope'] },
  ],
])('merging %s', ([, base, mine, theirs, expected]) => {
  expect(merged(base, mine, theirs)).toEqual(expected);
});

test('a field of a listed thing clashes just when both changed it differently', () => {
  const list = fc.array(fc.record({ x: fc.nat(2), y: fc.nat(2) }), { minLength: 3, maxLength: 3 });
  const listed = list.map((items) => items.map((item, at) => ({ id: `t${at}`, ...item })));
  const holds = fc.property(listed, listed, listed, (base, mine, theirs) => {
    const clashes = [];
    const value = base.map(({ id }, at) => {
      const pick = (field) => {
        const [was, own, other] = [base, mine, theirs].map((side) => side[at][field]);
        if (new Set([was, own, other]).size === 3) clashes.push(`${id}.${field}`);
        return own === was ? other : own;
      };
      return { id, x: pick('x'), y: pick('y') };
    });
    expect(merged(base, mine, theirs)).toEqual(clashes.length > 0 ? { clashes } : value);
  });
  fc.assert(holds, { seed: 13 });
});

test('a call in the first release’s shape resets its own fields, and keeps those it never knew', () => {
  const period = z.strictObject({
    id: z.string(),
    sigaa: z.string().nullable().default(null),
    shift: z.string().default('morning'),
  });
  const schema = z.object({ periods: z.array(period) });
  const stored = { periods: [{ id: 'a', sigaa: 'N1', shift: 'night' }] };
  expect(withUnsentFields(schema, { periods: things('ba') }, stored, {}).periods).toEqual([
    { id: 'b', sigaa: null, shift: 'morning' },
    { id: 'a', sigaa: null, shift: 'night' },
  ]);
  expect(withUnsentFields(schema, { periods: things('a') }, stored, { base: {} })).toEqual(stored);
});
