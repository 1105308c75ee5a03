import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { departmentDraft } from '../support/department-draft';
import { submit } from '../support/drafts';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

test('a professor objects on her phone, the coordinator applies the smallest change, and she agrees', async ({
  browser,
}) => {
  const fernanda = await founder(server);
  const ana = await member(fernanda, fernanda.departmentId, 'Ana', ['professor']);
  const draft = await departmentDraft(fernanda, fernanda.departmentId);
  const term = `${server.url}/terms/${draft.termId}`;
  const editor = await browserOf(browser, fernanda, { viewport: { width: 1366, height: 768 } });
  await editor.goto(`${term}/drafts/${draft.draftId}`);
  await editor.getByRole('button', { name: 'Ask the professors' }).click();
  await editor.getByRole('button', { name: 'Show to the professors' }).click();
  await expect(editor.getByRole('link', { name: '0 of 13 agreed' })).toBeVisible();

  const phone = await browserOf(browser, ana, PHONE);
  await phone.goto(`${term}/my-week`);
  await phone.locator('[data-lesson]').first().tap();
  await phone.getByLabel('Instead of').first().selectOption('Any other time');
  await phone.getByLabel('Reason').fill('I take my <b>son</b> to school.');
  await expectAccessible(phone);
  await phone.getByRole('button', { name: 'Send' }).tap();

  await expect(
    editor.getByRole('button', { name: /Request from Ana Souza/ }).first(),
  ).toBeVisible();
  await editor.getByRole('button', { name: '1 open request' }).click();
  const panel = editor.getByRole('region', { name: 'Objections and requests' });
  await expect(panel).toContainText('I take my <b>son</b> to school.');
  await panel.getByRole('button', { name: 'Smallest change' }).click();
  await expect(panel).toContainText('It can be done.');
  await expectAccessible(editor);
  await panel.getByRole('button', { name: 'Apply' }).first().click();
  await editor.getByLabel('Reply').last().fill('Moved.');
  await editor.getByRole('button', { name: 'Apply and reply' }).click();

  await expect(phone.getByText('Reply from Fernanda: Moved.')).toBeVisible();
  await phone.getByRole('button', { name: 'I agree' }).tap();
  await expect(phone.getByText(/^Agreed on/)).toBeVisible();
  await expectAccessible(phone);

  await editor.goto(`${term}/approval/${(await submit(fernanda, draft)).versionId}`);
  await expect(editor.getByRole('group', { name: 'Agreed' })).toContainText('Ana Souza');
  await Promise.all([editor.finish(), phone.finish()]);
});
