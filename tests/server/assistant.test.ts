import { setImmediate as tick } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Assistant } from '@/server/pool/assistant';

test('visitors are served one at a time, past a failure, and a crowd is turned away', async () => {
  const assistant = new Assistant();
  onTestFinished(() => assistant.close());
  let atOnce = 0;
  const visit = (position) =>
    assistant
      .inTurn(async () => {
        const company = atOnce++;
        await tick();
        atOnce--;
        if (position === 0) throw new Error('failed');
        return company;
      })
      .catch((error) => error.sentence?.key ?? error.message);
  expect(await Promise.all(Array.from({ length: 52 }, (_, position) => visit(position)))).toEqual([
    'failed',
    ...Array(50).fill(0),
    'refusals.busy',
  ]);
  expect(await visit(1)).toBe(0);
});
