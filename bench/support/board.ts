import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { asCoordinator } from './browser';
import { against, percentile } from './figures';
import { sharedData } from './shared-data';

const SAMPLES = 5;
const RUN_SECONDS = 10;
const LESSON = '[data-week] [data-lesson]';
/** A brisk turn of the wheel: two rows in each frame. */
const PIXELS_A_FRAME = 76;

/** The milliseconds that each frame took, while the board was scrolled from top to bottom. */
function framesOfScrolling(page: Page): Promise<number[]> {
  return page.locator('[data-week]').evaluate(async (board, step) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    const times: number[] = [];
    board.scrollIntoView();
    for (let last = await frame(), top = 0; top < board.scrollHeight; top += step) {
      board.scrollTop = top;
      const now = await frame();
      times.push(now - last);
      last = now;
    }
    return times;
  }, PIXELS_A_FRAME);
}

/** Opens and scrolls the board of a draft of 1,962 lessons, in Chromium. */
export async function measureBoard(): Promise<void> {
  const buffer = readFileSync(sharedData('departments/1962-lessons.json'));
  await asCoordinator(async ({ page, settle }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.setInputFiles('input[type=file]', {
      name: 'term.json',
      mimeType: 'text/plain',
      buffer,
    });
    await page.getByRole('link', { name: 'Runs', exact: true }).click();
    await page.getByRole('button', { name: 'Advanced' }).click();
    await page.getByLabel('Time limit').fill(String(RUN_SECONDS));
    await page.click('[role=dialog] [type=submit]');
    await page.getByRole('button', { name: 'Open as a draft' }).first().click();
    await page.waitForURL(/drafts\/./);
    console.log('The board of 1,962 lessons');
    const openings: number[] = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      await settle();
      await page.reload({ waitUntil: 'commit' });
      const shown = await page.waitForFunction(
        (selector) => document.querySelector(selector) && performance.now(),
        LESSON,
      );
      openings.push(Number(await shown.jsonValue()));
    }
    against('  from a reload to its lessons, median, ms', percentile(openings, 50), {
      atMost: 1000,
    });
    for (const of of ['studentSets', 'professors', 'rooms']) {
      await page.click(`label:has([value=${of}])`);
      await settle();
      const frames = await framesOfScrolling(page);
      against(`  a frame of scrolling by ${of}, 95th percentile, ms`, percentile(frames, 95), {
        atMost: 34,
      });
    }
  });
}
