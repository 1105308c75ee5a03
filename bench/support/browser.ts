import { setTimeout } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { packagePath } from '@/server/package-path';
import { withServer } from './server';

const PATIENCE_MS = 120_000;
const QUIET_MS = 400;

export interface Visit {
  page: Page;
  /** Waits until the page has asked the server for nothing for a while. */
  settle: () => Promise<void>;
}

function watch(page: Page): Visit {
  const asked = new Set<unknown>();
  page.on('request', (request) => asked.add(request));
  page.on('requestfinished', (request) => asked.delete(request));
  page.on('requestfailed', (request) => asked.delete(request));
  page.on('domcontentloaded', () => asked.clear());
  const settle = async (): Promise<void> => {
    for (let quiet = 0; quiet < QUIET_MS; quiet = asked.size > 0 ? 0 : quiet + 50)
      await setTimeout(50);
  };
  return { page, settle };
}

/** Starts the production server on an empty database, and a browser signed in as its first account. */
export async function asCoordinator(work: (visit: Visit) => Promise<void>): Promise<void> {
  const { provideBrowser } = (await import(
    packagePath('scripts/browser.js')
  )) as typeof import('@/scripts/browser');
  const browser = await chromium.launch({ executablePath: provideBrowser().TEST_BROWSER });
  await withServer(async ({ link }) => {
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(link);
    await page.getByLabel('Your name').fill('Fernanda Lima');
    await page.getByLabel('E-mail').fill('founder@example.edu');
    await page.getByLabel('Password').fill('a long enough password');
    await page.getByLabel('Department’s name').fill('Computing');
    await page.getByRole('button', { name: 'Create account' }).click();
    await page.getByRole('heading', { name: 'Terms' }).waitFor();
    await work(watch(page));
  }).finally(() => browser.close());
}
