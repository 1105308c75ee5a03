import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { Visitor } from '../support/client';
import { BEYOND_PROOF } from '../support/proof';
import { startServer } from '../support/server';
import { expectLessonCount, showBy } from './board';
import {
  createFirstAccount,
  expectAccessible,
  follow,
  openBrowser,
  PASSWORD,
  signIn,
} from './support';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

test('from the first account to a solved timetable, live in two browsers', async ({ browser }) => {
  const page = await openBrowser(browser);
  await createFirstAccount(page, server.firstLink);
  const department = page.url();
  await expectAccessible(page);

  await test.step('a broken file is refused in words; a good one is solved', async () => {
    const input = page.locator('input[type=file]');
    await input.setInputFiles({
      name: 'cut.xml',
      mimeType: 'text/xml',
      buffer: Buffer.from('<fet>\n<Days_List>'),
    });
    await expect(page.getByText('cut.xml: Line 2: The file ends too soon')).toBeVisible();
    await input.setInputFiles(join(import.meta.dirname, '../fixtures/small.m-fet.xml'));
    await follow(page, 'Runs');
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect(page.getByText('Finished')).toBeVisible();
    await expect(page.getByRole('status', { name: 'Cost' })).toHaveText('6.00');
    await expect(page.getByText('Best possible: it is proven')).toBeVisible();
  });

  await page.goto(department);
  await page.getByRole('button', { name: 'Open the example' }).click();
  await follow(page, 'Runs');
  await expect(page.getByText('No runs yet')).toBeVisible();

  const other = await openBrowser(browser);
  await other.goto(page.url().replace('127.0.0.1', 'localhost'));
  await signIn(other, 'founder@example.edu', 'a wrong password');
  await expect(other.getByText('The e-mail or the password is wrong.')).toBeVisible();
  await signIn(other, 'founder@example.edu');
  await expect(other.getByText('No runs yet')).toBeVisible();

  const visitor = new Visitor(server.url);
  await visitor.signIn('founder@example.edu', PASSWORD);
  const termId = page.url().split('/').at(-2);
  await visitor.api.rules.save.mutate({ termId, rule: BEYOND_PROOF });

  await test.step('a run shows live in both, survives a reload, and stops keeping its best', async () => {
    await page.getByRole('button', { name: 'Advanced' }).click();
    await page.getByLabel('Time limit').fill('600');
    await page.getByRole('dialog').getByRole('button', { name: 'Solve' }).click();
    await other.getByRole('link', { name: 'Run 1' }).click();
    for (const watcher of [page, other])
      await expect(watcher.getByText('Feasible', { exact: true })).toBeVisible();
    await page.reload();
    await expect(page.getByRole('img', { name: /^Cost over time/ })).toBeVisible();
    await expect(page.getByText(/^At most .* from the best.*takes no account of/)).toBeVisible({
      timeout: 60_000,
    });
    await page.getByRole('button', { name: 'Stop and keep the best' }).click();
    for (const watcher of [page, other]) await expect(watcher.getByText('Stopped')).toBeVisible();
    await expect(other.getByRole('status', { name: 'Cost' })).toHaveText(
      await page.getByRole('status', { name: 'Cost' }).innerText(),
    );
  });

  await test.step('the week shows as a board, by student set and professor, in both languages', async () => {
    const lessons = page.locator('[data-lesson]');
    await expectLessonCount(page, 52);
    await expectAccessible(page);
    await page.getByLabel('Whose week').selectOption({ label: 'Semester 3' });
    await expect(lessons).toHaveCount(6);
    await expect(page.getByText('Physics')).toHaveCount(2);
    await showBy(page, 'Professors');
    await page.getByLabel('Whose week').selectOption({ label: 'Carla Menezes' });
    await expect(lessons).toHaveCount(2);
    await page.getByRole('button', { name: 'Português' }).click();
    await expect(page.getByRole('group', { name: 'A semana' })).toBeVisible();
  });

  await other.finish();
  await page.finish();
});
