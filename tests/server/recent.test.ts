import { expect, test } from 'vitest';
import { Recent } from '@/server/db/recent';

function cacheOf(most) {
  const recent = new Recent(most, (text) => text.length);
  const loaded = [];
  const get = (id, stamp = '') => recent.get(id, stamp, async () => (loaded.push(id), id));
  return { recent, loaded, get };
}

test('callers share one load until the stamp changes', async () => {
  const { loaded, get } = cacheOf({ entries: 2, weight: 10 });
  await Promise.all([get('a'), get('a')]);
  expect(loaded).toEqual(['a']);
  await get('a', 'newer');
  expect(loaded).toEqual(['a', 'a']);
});

test.for([
  { entries: 2, weight: 10 },
  { entries: 10, weight: 2 },
])('past %o, what was used longest ago is forgotten', async (most) => {
  const { loaded, get } = cacheOf(most);
  for (const id of 'abacab') await get(id);
  expect(loaded.join('')).toBe('abcb');
});

test('one caller’s failure is not another’s', async () => {
  const { recent, get } = cacheOf({ entries: 2, weight: 10 });
  const failing = recent.get('a', '', () => Promise.reject(new Error('gone')));
  const sharing = get('a');
  await expect(failing).rejects.toThrow('gone');
  expect(await sharing).toBe('a');
});
