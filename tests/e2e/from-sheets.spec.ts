import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';

const OFFERING = `Semestre;Depto;Código;Disciplina;Turma;Período;Resp.;Horário;Vagas;Local
2026.1;GEO;GEO101;Cartografia Básica;01;1º;Profa. Dra. Irene Valadão (60h);24M12;40;Sala 11
2026.1;GEO;GEO102;Geologia Geral;01;1º;Otávio Brandt (30h) e Célia Prates (30h);35M34;40;Sala 11
2026.1;GEO;GEO205;Climatologia;01;3º;Irene Valadão (60h);24M12;35;Sala 12
2026.1;GEO;GEO310;Trabalho de Campo;01;5º;A definir;7M1234;vinte;Sala 12
2026.1;GEO;GEO120;Estatística Espacial;01;3º;#REF!;246T23;45;Sala 11
2026.1;GEO;GEO400;Seminário Final;01;5º;Otávio Brandt (30h);3N12;15;Sala 12
2026.1;HIS;HIS100;História Antiga;01;1º;Nuno Sarmento (60h);35T23;50;Sala 20
2025.2;GEO;GEO101;Cartografia Básica;01;1º;Célia Prates (60h);35M12;40;Sala 11`;

let server, admin;
test.beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
});
test.afterAll(() => server.dispose());

async function look(page, name) {
  await expectAccessible(page);
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/from-sheets-${name}.png`,
      fullPage: true,
    });
}

async function drop(page) {
  await page.goto(`${server.url}/departments/${admin.departmentId}`);
  await page.getByRole('link', { name: 'Open spreadsheets' }).click();
  await expect(page.getByText('Drop spreadsheets here')).toBeVisible();
  const file = { name: 'oferta.csv', mimeType: 'text/csv', buffer: Buffer.from(OFFERING) };
  await page.locator('input[type=file]').setInputFiles(file);
}

test("last term's offering sheet becomes a term, with its timetable, clashes and workload", async ({
  browser,
}) => {
  const page = await browserOf(browser, admin, { viewport: { width: 1366, height: 768 } });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await drop(page);
  await expect(page.getByText('“Semestre” has several terms')).toBeVisible();
  await page.getByText('2026.1 (7 rows)').click();
  await expect(page.getByText('7 rows are read')).toBeVisible();
  await press('Read as “Professor”');
  await expect(page.getByText('The cell shows the error #REF!')).toBeVisible();
  await page.getByLabel('Read only some rows, by').selectOption('Depto');
  await page.getByText('GEO (7 rows)').click();
  await expect(page.getByText('6 rows are read')).toBeVisible();
  await look(page, 'doubts');

  await page.getByLabel('What the cell in row 5 should say').fill('20');
  await page.keyboard.press('Enter');
  await expect(page.getByText('“vinte” is not a whole number')).toBeHidden();
  await press('Skip row 6');
  await expect(
    page.getByText('5 subjects, 5 classes, 3 professors, 3 student sets and 2 rooms'),
  ).toBeVisible();
  await page.getByLabel('Which week').selectOption('ufrrj');
  await expect(page.getByRole('row', { name: /^07:00–08:00 M1/ })).toHaveText(/M1\s*221$/);
  await expect(
    page.getByRole('radiogroup', { name: 'Times' }).getByLabel('First draft'),
  ).toBeChecked();
  await expect(page.getByLabel('Name of the term')).toHaveValue('2026.1');
  await look(page, 'preview');
  await press('Start the term');

  await expect(
    page.getByText(/Irene Valadão has Cartografia Básica 01.* at the same time/).first(),
  ).toBeVisible();
  await page.getByText('Workload', { exact: true }).click();
  await expect(page.getByRole('row', { name: /^Otávio Brandt 4 h/ })).toContainText(
    'Geologia Geral',
  );
  await page.finish();

  const phone = await browserOf(browser, admin, { ...PHONE, colorScheme: 'dark' });
  await drop(phone);
  await expect(phone.getByLabel('Resp.', { exact: true })).toHaveValue('professor');
  await phone.getByText('2026.1 (7 rows)').click();
  await expect(phone.getByRole('button', { name: 'Skip row 6' })).toBeVisible();
  await look(phone, 'phone');
  await phone.finish();
});
