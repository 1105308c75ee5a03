import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { departmentDraft } from '../support/department-draft';
import { publish } from '../support/drafts';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

test('a class is handed over in the workload table at the price shown, and a professor sees their own hours', async ({
  browser,
}) => {
  const fernanda = await founder(server);
  const ana = await member(fernanda, fernanda.departmentId, 'Ana', ['professor']);
  const draft = await departmentDraft(fernanda, fernanda.departmentId);
  await publish(fernanda, draft);
  const term = `${server.url}/terms/${draft.termId}`;
  const page = await browserOf(browser, fernanda, { viewport: { width: 1366, height: 768 } });
  await page.goto(`${term}/drafts/${draft.draftId}`);
  await expect(page.getByRole('region', { name: 'At a glance' })).toContainText(
    'All within limits',
  );
  await page.getByText('Workload', { exact: true }).click();
  await page.reload();
  const table = page.getByRole('region', { name: 'Workload table' });
  await expect(table.getByRole('row', { name: /^To be hired/ })).toContainText('DCC304');
  await expectAccessible(page);

  const costNow = async () => (await fernanda.api.drafts.get.query(draft)).report.score.cost;
  const before = await costNow();
  await table
    .getByRole('button', { name: /^Hand over/ })
    .first()
    .click();
  const candidate = page.getByRole('dialog').getByRole('listitem').last();
  await expect(candidate).toContainText(/\d+ h → \d+ h/);
  await expectAccessible(page);
  const price = Number(/\+([\d,.]+)/.exec(await candidate.innerText())[1].replaceAll(',', ''));
  await candidate.getByRole('button', { name: /^Hand over to/ }).click();
  await page.getByRole('button', { name: 'Do it anyway' }).click();
  await expect(table).toContainText('Was with Ana Souza');
  expect(await costNow()).toBeCloseTo(before + price, 1);
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(page.getByText('No professor’s load has changed since version 1.')).toBeVisible();

  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the table' }).click();
  await page.getByRole('menuitem', { name: 'PDF, for the meeting' }).click();
  expect((await saved).suggestedFilename()).toMatch(/^Workload - .*Solved\.pdf$/);
  await page.finish();

  const phone = await browserOf(browser, ana, PHONE);
  await phone.goto(`${term}/timetable`);
  await expect(phone.getByRole('region', { name: 'My hours' })).toContainText('8 to 12 h');
  await expectAccessible(phone);
  await phone.finish();
});
