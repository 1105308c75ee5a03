import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { confirmAddress, exampleWithAna, member } from '../support/department';
import { feasibleDraft, publish, submit } from '../support/drafts';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';

let server, admin, ana, aldo, draft;
test.beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
  ana = await member(admin, admin.departmentId, 'Ana', ['professor']);
  aldo = await member(admin, admin.departmentId, 'Aldo', ['approver']);
  await confirmAddress(server, aldo);
  draft = await feasibleDraft(admin, await exampleWithAna(admin, admin.departmentId));
  await publish(admin, draft);
});
test.afterAll(() => server.dispose());

const press = (place, name) => place.getByRole('button', { name, exact: true }).click();

test('a self-approval shows, and a second person is switched off only by two', async ({
  browser,
}) => {
  const [first, second] = [await browserOf(browser, admin), await browserOf(browser, aldo, PHONE)];
  const department = `${server.url}/departments/${admin.departmentId}`;
  const term = `${server.url}/terms/${draft.termId}`;
  for (const address of [`${term}/approval`, `${department}/audit`]) {
    await second.goto(address);
    await expect(second.getByText('Self-approved')).toBeVisible();
  }
  await second.goto(`${term}/timetable`);
  await expect(second.getByText('approved by the person who submitted it')).toBeVisible();

  for (const page of [first, second]) await page.goto(`${department}/second-person`);
  await press(first, 'Require a second person');
  await press(first.getByRole('dialog'), 'Require a second person');
  await press(first, 'Ask to switch it off');
  await expect(second.getByText('Fernanda has asked to switch it off')).toBeVisible();
  await expectAccessible(second);

  await first.goto(`${term}/approval/${(await submit(admin, draft)).versionId}`);
  const approve = first.getByRole('button', { name: 'Approve' });
  await expect(approve).toHaveAccessibleDescription(/someone else must approve/);
  await press(second, 'Agree to switch it off');
  await expect(approve).toBeEnabled();
  for (const page of [first, second]) await page.finish();
});

test('a professor downloads her data, and an administrator erases her', async ({ browser }) => {
  const [hers, admins] = [await browserOf(browser, ana, PHONE), await browserOf(browser, admin)];
  for (const page of [hers, admins]) await page.goto(`${server.url}/account`);
  const [file] = await Promise.all([
    hers.waitForEvent('download'),
    press(hers, 'Download my data'),
  ]);
  expect(JSON.parse(readFileSync(await file.path())).terms[0].professor.name).toBe('Ana Ribeiro');
  await expect(hers.getByText('Erase a person')).toBeHidden();

  await admins.getByLabel('Address of the person to erase').fill(ana.email);
  await press(admins, 'Continue');
  await expect(admins.getByRole('dialog')).toContainText('the account of Ana');
  await press(admins, 'Erase for good');
  await expect(admins.getByText('ana@example.edu has been erased.')).toBeVisible();
  await hers.waitForURL(/sign-in/);

  await admins.goto(`${server.url}/terms/${draft.termId}/approval`);
  await admins.getByRole('link', { name: 'Solved' }).last().click();
  await expect(admins.getByText('The answers of one professor have been erased')).toBeVisible();
  for (const page of [hers, admins]) await page.finish();
});
