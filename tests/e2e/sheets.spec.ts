import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { exampleWithAna, member } from '../support/department';
import { feasibleDraft, publish } from '../support/drafts';
import { fixture, fixturePath } from '../support/fixtures';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, openBrowser, PHONE } from './support';

let server, admin;
test.beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
});
test.afterAll(() => server.dispose());

test('a term comes in from spreadsheets, and goes out as a list with SIGAA codes', async ({
  browser,
}) => {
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

test('a professor subscribes to her week, prints it, and revokes the link', async ({ browser }) => {
  const ana = await member(admin, admin.departmentId, 'Ana', ['professor']);
  const termId = await exampleWithAna(admin, admin.departmentId);
  await publish(admin, await feasibleDraft(admin, termId));

  const setup = await browserOf(browser, admin);
  await setup.goto(`${server.url}/terms/${termId}/setup`);
  await setup.getByLabel('First day', { exact: true }).fill('2027-03-01');
  await setup.getByLabel('Last day', { exact: true }).fill('2027-07-01');
  await setup.getByRole('button', { name: 'Add a holiday' }).click();
  await setup.getByLabel('First day of holiday 1').fill('2027-04-19');
  await setup.getByLabel('Last day of holiday 1').fill('2027-04-23');
  await setup.getByRole('button', { name: /^Adjust 14:00/ }).click();
  await setup.getByLabel('SIGAA code').fill('t23');
  await setup.getByRole('button', { name: 'Save' }).click();
  await expect(setup.getByText('Saved')).toBeVisible();
  await setup.finish();
  const { file } = await ana.api.files.export.query({
    termId,
    source: { from: 'published', number: 1 },
    format: 'csv',
  });
  expect(atob(file.base64)).toMatch(/\dT23/);

  const page = await browserOf(browser, ana);
  await page.goto(`${server.url}/terms/${termId}/timetable`);
  await page.getByRole('button', { name: 'Make a link' }).click();
  const address = await page.getByLabel('Calendar address').inputValue();
  expect(await (await fetch(address)).text()).toMatch(/Ana Ribeiro[^]*EXDATE/);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: 'Print' })).toBeHidden();
  await expect(page.getByRole('navigation')).toHaveCount(0);
  if (process.env.SCREENSHOTS)
    await page.pdf({ path: `${process.env.SCREENSHOTS}/printed.pdf`, preferCSSPageSize: true });
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('button', { name: 'Revoke' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByLabel('Calendar address')).toHaveCount(0);
  expect((await fetch(address)).status).toBe(404);
  await page.finish();
});

test('sheets chosen together come in together, and lists show them by name', async ({
  browser,
}) => {
  const { termId } = await admin.api.terms.create.mutate({
    departmentId: admin.departmentId,
    name: '2027.2',
  });
  const page = await browserOf(browser, admin);
  const sheet = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.goto(`${server.url}/terms/${termId}/setup/import`);
  await expect(page.getByRole('heading', { name: 'Templates' })).toBeVisible();
  await page
    .locator('input[type=file]')
    .setInputFiles([
      sheet('classes.csv', fixture('sheets/classes.csv')),
      sheet('rooms.csv', 'Room,Capacity\nSala 10,30\nSala 2,40\nÁtrio,90\nBiblioteca,20'),
    ]);
  await expect(page.getByText('Class “Compiladores T1”')).toBeVisible();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText('Imported.')).toBeVisible();
  await page.goto(`${server.url}/terms/${termId}/setup/rooms`);
  await expect(page.getByRole('row').filter({ has: page.getByLabel(/^Open/) })).toHaveText([
    /Átrio/,
    /Biblioteca/,
    /Sala 2/,
    /Sala 10/,
  ]);
  await page.finish();
});

test("a student shares the public page's week, downloads it, and subscribes to it", async ({
  browser,
}) => {
  const { api, departmentId } = admin;
  const term = await api.terms.openExample.mutate({ departmentId });
  const { name, week } = await api.setup.get.query(term);
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await api.setup.saveDetails.mutate({ ...term, week, details });
  await publish(admin, await feasibleDraft(admin, term.termId));
  await api.versions.setPublic.mutate({ ...term, isPublic: true });

  const first = await openBrowser(browser);
  await first.goto(`${server.url}/public/${term.termId}?of=nonsense`);
  await first.getByLabel('Whose week').selectOption({ label: 'Semester 2' });
  await expect(first).toHaveURL(/of=studentSets&id=period-2/);

  const page = await openBrowser(browser, PHONE);
  await page.goto(first.url());
  await first.finish();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download PDF' }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/Semester 2\.pdf$/);
  await page.getByRole('button', { name: 'In your calendar' }).click();
  const address = await page.getByLabel('Calendar address').inputValue();
  await expectAccessible(page);
  expect(await (await fetch(address)).text()).toContain('X-WR-CALNAME:Semester 2');
  await page.finish();
});
