import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

export const PASSWORD = 'a long enough password';

const AXE = createRequire(import.meta.url)('axe-core').source;

/** A browser of someone's own. Any error in its pages fails the test when it is closed. */
export async function openBrowser(browser, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    // A refused request is logged by the browser, and is often what a test is after.
    if (
      message.type() === 'error' &&
      !/Failed to load resource|WebSocket connection/.test(message.text())
    )
      faults.push(message.text());
  });
  return Object.assign(page, {
    async finish() {
      await context.close();
      expect(faults).toEqual([]);
    },
  });
}

export async function createFirstAccount(page, link) {
  await page.goto(link);
  await page.getByLabel('Your name').fill('Fernanda Lima');
  await page.getByLabel('E-mail').fill('founder@example.edu');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByLabel('Department’s name').fill('Computing');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByRole('heading', { name: 'Terms' })).toBeVisible();
}

export async function signIn(page, email, password = PASSWORD) {
  await page.getByLabel('E-mail').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

/** Waits to arrive, since the page being left may have a button of the same name as the next one's. */
export async function follow(page, name) {
  const link = page.getByRole('link', { name, exact: true });
  const before = page.url();
  const wanted = new URL(await link.getAttribute('href'), before).href;
  await link.click();
  await page.waitForURL(({ href }) => href === wanted || href !== before);
}

export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const violations = await page.evaluate(async () =>
    (await window.axe.run({ resultTypes: ['violations'] })).violations.map(({ id, nodes }) => [
      id,
      nodes.slice(0, 3).map(({ html }) => html),
    ]),
  );
  expect(violations, page.url()).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    `${page.url()} is wider than the screen`,
  ).toBeLessThanOrEqual(0);
}

export const press = (where, name) => where.getByRole('button', { name, exact: true }).click();

/** Fills in a dialog, checks it with axe, and submits it. */
export async function inDialog(page, submit, fill) {
  const dialog = page.getByRole('dialog');
  await fill?.(dialog);
  await expectAccessible(page);
  await dialog.locator('button[type=submit]', { hasText: submit }).click();
  await expect(dialog).toBeHidden();
}

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

/** A browser that is signed in as a visitor is. */
export async function browserOf(browser, visitor, options) {
  const page = await openBrowser(browser, options);
  await page
    .context()
    .addCookies([...visitor.cookies].map(([name, value]) => ({ name, value, url: visitor.url })));
  return page;
}
