import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { FairQueue } from '@/server/pool/fair-queue';

/** Work is named by its owner's letter and a number, and lasts until it is finished by name. */
function queueOf(places) {
  const queue = new FairQueue(places);
  const begun = new Map();
  return {
    add: (name, signal) =>
      queue.run(name[0], () => new Promise((resolve) => begun.set(name, resolve)), signal),
    finish: (name) => begun.get(name)(),
    begun: () => tick().then(() => [...begun.keys()]),
  };
}

test('one owner’s crowd leaves a place for others, who then take turns with it', async () => {
  const { add, finish, begun } = queueOf(2);
  for (const name of ['a1', 'a2', 'a3']) add(name);
  expect(await begun()).toEqual(['a1']);
  for (const name of ['b1', 'c1']) add(name);
  expect(await begun()).toEqual(['a1', 'b1']);
  finish('a1');
  expect(await begun()).toEqual(['a1', 'b1', 'c1']);
  finish('b1');
  expect(await begun()).toEqual(['a1', 'b1', 'c1', 'a2']);
});

test('work that is given up while it waits is never begun', async () => {
  const { add, finish, begun } = queueOf(1);
  const hangUp = new AbortController();
  add('a1');
  const givenUp = add('b1', hangUp.signal);
  add('c1');
  hangUp.abort();
  await expect(givenUp).rejects.toThrow('aborted');
  finish('a1');
  expect(await begun()).toEqual(['a1', 'c1']);
});
