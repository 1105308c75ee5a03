import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { readFiles } from '@/server/formats/read-files';
import { asCoordinator, type Visit } from './support/browser';
import { against, percentile } from './support/figures';
import { generatedTerm } from './support/generated-term';

const SAMPLES = 3;
const RUN_SECONDS = 10;
/** In milliseconds. A reply waits for the server; a response is the browser's alone. */
const GOALS = { import: 5000, page: 2000, reply: 1000, response: 300 };

const LESSON = '[data-week] [data-lesson]';
const MARK = '[data-mark-slot]:not([data-mark=here])';
const RULE_MENU = 'section[aria-label=Essential] li:nth-child(5) button';

const path = process.argv.at(2);
const file = path
  ? { name: basename(path), bytes: readFileSync(path) }
  : { name: 'large.json', bytes: Buffer.from(writeHorariumJson(generatedTerm(), undefined)) };
const { problem } = readFiles([file]);
console.log(
  `${file.name}: ${problem.lessons.length} lessons, ${problem.rules.length} rules, ${problem.rooms.length} rooms`,
);

interface Step {
  before?: (sample: number) => Promise<unknown>;
  act: (sample: number) => Promise<unknown>;
  /** A CSS selector that matches once the step is done. */
  until: string;
  samples?: number;
}

/** The median time from an action until the frame that shows its result has been drawn. */
async function measure(
  { page, settle }: Visit,
  name: string,
  goal: keyof typeof GOALS,
  { before, act, until, samples = SAMPLES }: Step,
): Promise<void> {
  const times: number[] = [];
  for (let sample = 0; sample < samples; sample++) {
    await before?.(sample);
    await settle();
    const began = performance.now();
    await act(sample);
    await page.waitForFunction((selector) => document.querySelector(selector) !== null, until);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    times.push(performance.now() - began);
  }
  await settle();
  against(`${name}, ms`, Math.round(percentile(times, 50)), { atMost: GOALS[goal] });
}

function measurePage(visit: Visit, name: string, url: string, until: string): Promise<void> {
  return measure(visit, `Load ${name}`, 'page', { act: () => visit.page.goto(url), until });
}

async function importTerm(visit: Visit): Promise<string> {
  const { page } = visit;
  await measure(visit, 'Import', 'import', {
    act: async () => {
      await page.setInputFiles('input[type=file]', {
        name: file.name,
        mimeType: 'application/octet-stream',
        buffer: file.bytes,
      });
      if (problem.unhonoured.length > 0) await page.click('[role=dialog] [type=submit]');
    },
    until: 'nav a[href$="/rules"]',
    samples: 1,
  });
  return page.url();
}

async function measureRules(visit: Visit, term: string): Promise<void> {
  const { page } = visit;
  const openMenu = async (): Promise<void> => {
    await page.click(RULE_MENU);
    await page.waitForSelector('[role=menuitem]');
  };
  await measurePage(visit, 'the rules', `${term}/rules`, RULE_MENU);
  await measure(visit, 'Search the rules', 'response', {
    act: (sample) => page.fill('[type=search]', ['at most', 'slots', ''][sample]),
    until: '[type=search]',
  });
  await measure(visit, 'Switch a rule off', 'reply', {
    before: async (sample) => {
      await page.click(`section[aria-label=Essential] li:nth-child(${10 + sample}) button`);
      await page.evaluate(() => {
        for (const old of document.querySelectorAll('.line-through')) old.id = 'seen';
      });
    },
    act: () => page.click('[role=menuitem]:nth-child(2)'),
    until: '.line-through:not(#seen)',
  });
  await measure(visit, 'Open a rule’s form', 'response', {
    before: async () => {
      await page.keyboard.press('Escape');
      await openMenu();
    },
    act: () => page.click('[role=menuitem]:first-child'),
    until: '[role=dialog] textarea',
  });
  await page.fill('[role=dialog] textarea', 'Asked for by the dean');
  await measure(visit, 'Save a rule', 'reply', {
    act: () => page.click('[role=dialog] [type=submit]'),
    until: 'body:not(:has([role=dialog]))',
    samples: 1,
  });
}

async function measureGrids(visit: Visit, place: string): Promise<void> {
  const { page } = visit;
  const show = (of: string): Promise<void> => page.click(`label:has([value=${of}])`);
  for (const of of ['professors', 'rooms', 'studentSets']) {
    if (of === 'rooms' && problem.rooms.length === 0) continue;
    await measure(visit, `Show ${place} by ${of}`, 'response', {
      before: () => show(of === 'professors' ? 'studentSets' : 'professors'),
      act: () => show(of),
      until: `[data-selected] [value=${of}]`,
    });
  }
}

async function measureRun(visit: Visit, term: string): Promise<void> {
  const { page } = visit;
  await page.goto(`${term}/runs`);
  await page.getByRole('button', { name: 'Advanced' }).click();
  await page.getByLabel('Time limit').fill(String(RUN_SECONDS));
  await page.click('[role=dialog] [type=submit]');
  await page.waitForSelector('button:has-text("Open as")');
  await measurePage(visit, 'the run', page.url(), LESSON);
  await measureGrids(visit, 'the run');
  await page.click('button:has-text("Open as")');
  await page.waitForURL(/drafts\/./);
}

async function measureEditor(visit: Visit): Promise<void> {
  const { page } = visit;
  await measurePage(visit, 'the editor', page.url(), LESSON);
  const pickUp = (sample: number): Promise<void> => page.locator(LESSON).nth(sample).click();
  for (const of of ['professors', 'studentSets']) {
    await page.click(`label:has([value=${of}])`);
    await measure(visit, `Pick a lesson up and see its prices, by ${of}`, 'reply', {
      before: () =>
        page.click('[aria-label="Put the lesson down"]', { timeout: 200 }).catch(String),
      act: pickUp,
      until: MARK,
    });
    await measure(visit, `Move it and see its new prices, by ${of}`, 'reply', {
      before: async () => {
        await page.locator(MARK).first().waitFor();
        await page.locator(MARK).evaluateAll((marks) => {
          for (const old of marks) old.id = 'seen';
        });
      },
      act: async () => {
        await page.locator(MARK).first().click();
        const confirm = '[role=dialog] [type=submit]';
        await page.waitForFunction(
          (asking) => document.querySelector(asking) ?? !document.getElementById('seen'),
          confirm,
        );
        if (await page.isVisible(confirm)) await page.click(confirm);
      },
      until: 'body:not(:has(#seen))',
    });
  }
}

await asCoordinator(async (visit) => {
  const term = await importTerm(visit);
  await measureRules(visit, term);
  for (const list of ['classes', 'students'])
    await measurePage(visit, `the ${list}`, `${term}/setup/${list}`, 'main [role=gridcell]');
  await measureRun(visit, term);
  await measureEditor(visit);
});
