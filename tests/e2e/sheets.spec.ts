import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { fixture, fixturePath } from '../support/fixtures';
import { startServer } from '../support/server';
import { browserOf, expectAccessible } from './support';

let server;
test.beforeAll(async () => (server = await startServer()));
test.afterAll(() => server.dispose());

test('a term comes in from spreadsheets, and goes out as a list with SIGAA codes', async ({
  browser,
}) => {
  const admin = await founder(server);
  const { termId } = await admin.api.terms.create.mutate({
    departmentId: admin.departmentId,
    name: '2027.1',
  });
  const page = await browserOf(browser, admin);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const look = async (name) => {
    await expectAccessible(page);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/sheets-${name}.png`,
        fullPage: true,
      });
  };
  const paste = async (cells) => {
    await press('Paste cells');
    await page.getByLabel('Cells', { exact: true }).fill(cells);
    await press('Preview');
  };

  await page.goto(`${server.url}/terms/${termId}/setup/import`);
  await expect(page.getByRole('heading', { name: 'Templates' })).toBeVisible();
  await page.locator('input[type=file]').setInputFiles(fixturePath('sheets/classes.csv'));
  await expect(page.getByText('Class “Compiladores T1”')).toBeVisible();
  await paste(fixture('sheets/preferences.csv').replace('Compiladores', 'Compiladroes'));
  await expect(page.getByText(/Row 4, column C: .* Did you mean “Compiladores”/)).toBeVisible();
  await look('doubt');
  await press('Use “Compiladores”');
  await expect(page.getByText('3 answers of Professora A')).toBeVisible();
  await look('preview');
  await press('Import');
  await expect(page.getByText('Imported.')).toBeVisible();

  await paste('Disciplina\tQuando\tDia\nCompiladores\t8h\tsegunda\nCompiladores\t8h\tquarta');
  await page.getByLabel('Quando').selectOption('Start');
  await expect(page.getByText('A draft with 2 lessons placed')).toBeVisible();
  await press('Import');
  await page.getByRole('link', { name: 'Open the draft' }).click();

  await press('Export');
  await page.getByLabel('Format').selectOption('csv');
  await look('export');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(
    'Compiladores,T1,2,5º Período,Wednesday,08:00,24M12,Professora D',
  );
  await page.finish();
});
