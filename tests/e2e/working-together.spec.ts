import { expect, test } from '@playwright/test';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, publish } from '../support/drafts';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';
import { deleteRow } from './tables';

let server, people;
test.beforeAll(async () => {
  server = await startServer();
  people = await staffedDepartment(server);
});
test.afterAll(() => server.dispose());

async function open(browser, visitor, path, options) {
  const page = await browserOf(browser, visitor, { reducedMotion: 'reduce', ...options });
  await page.goto(server.url + path);
  return page;
}
const newTerm = () => exampleWithAna(people.admin, people.departmentId);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const field = (page, name) => page.getByLabel(name, { exact: true });
async function save(page) {
  await press(page, 'Save');
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
}

test('two coordinators have the term and week open', async ({ browser }) => {
  const termId = await newTerm();
  const fernanda = await open(browser, people.admin, `/terms/${termId}/setup`);
  const cora = await open(browser, people.coordinator, `/terms/${termId}/setup`);
  await field(cora, 'Institution').fill('UFRRJ');
  await field(fernanda, 'Last day').fill('2027-07-10');
  await save(fernanda);
  await save(cora);
  for (const page of [fernanda, cora]) {
    await expect(field(page, 'Last day')).toHaveValue('2027-07-10');
    await expect(field(page, 'Institution')).toHaveValue('UFRRJ');
  }

  await field(cora, 'Last day').fill('2027-07-20');
  await field(cora, 'Institution').fill('UnB');
  await field(fernanda, 'Last day').fill('2027-07-15');
  await field(fernanda, 'Institution').fill('UFRN');
  await save(fernanda);
  await press(cora, 'Save');
  const theirs = cora.getByRole('radio', { name: 'Saved by Fernanda Jul 15, 2027' });
  await theirs.check();
  await expect(field(cora, 'Last day')).toHaveValue('2027-07-20');
  await expectAccessible(cora);
  await cora.getByRole('radio', { name: 'Yours UnB' }).check();
  await save(cora);
  for (const page of [fernanda, cora]) {
    await expect(field(page, 'Last day')).toHaveValue('2027-07-15');
    await expect(field(page, 'Institution')).toHaveValue('UnB');
    await page.finish();
  }
});

test('a rule being edited outlives its move to another tier', async ({ browser }) => {
  const termId = await newTerm();
  const { api } = people.admin;
  const stored = async () =>
    (await api.rules.list.query({ termId })).rules.find(({ rule }) => rule.note === 'Ours').rule;
  const scope = { of: 'professors' };
  const added = { kind: 'max-days', scope, params: { days: 5 }, tier: 'important', note: 'Ours' };
  await api.rules.save.mutate({ termId, rule: added });
  const cora = await open(browser, people.coordinator, `/terms/${termId}/rules`);
  await cora.getByRole('listitem').filter({ hasText: 'Ours' }).getByRole('button').click();
  await cora.getByRole('menuitem', { name: 'Edit' }).click();
  await cora.getByRole('spinbutton').first().fill('3');
  const rule = { ...(await stored()), tier: 'desirable', params: { days: 4 } };
  await api.rules.save.mutate({ termId, rule });
  await expect(cora.locator('section[aria-label=Desirable]')).toContainText('Ours');
  await press(cora, 'Save');
  await cora.getByRole('radio', { name: 'Yours 3' }).check();
  await press(cora, 'Save');
  await expect(cora.getByRole('dialog')).toBeHidden();
  expect(await stored()).toEqual({ ...rule, params: { days: 3 } });
  await cora.finish();
});

test('a professor’s note does not replace the one that the coordinator typed', async ({
  browser,
}) => {
  const termId = await newTerm();
  const { api } = people.coordinator;
  const sheet = { termId, professorId: 'professor-1' };
  await api.answers.setCollection.mutate({ termId, collection: 'open' });
  const ana = await open(browser, people.professor, `/terms/${termId}/my-answers`, PHONE);
  await ana.route(
    '**/answers.save',
    async (route) => {
      await api.answers.save.mutate({ ...sheet, note: 'No Fridays' });
      await route.continue();
    },
    { times: 1 },
  );
  await ana.locator('textarea').fill('Mornings only');
  await expect(ana.getByRole('radio', { name: 'Saved by Cora No Fridays' })).toBeVisible();
  await ana.getByRole('radio', { name: 'Yours Mornings only' }).check();
  await press(ana, 'Save');
  await expect.poll(async () => (await api.answers.form.query(sheet)).note).toBe('Mornings only');
  await ana.finish();
});

test('a professor and a published term are deleted, and brought back', async ({ browser }) => {
  const termId = await newTerm();
  await publish(people.admin, await feasibleDraft(people.admin, termId));
  await people.admin.api.versions.setPublic.mutate({ termId, isPublic: true });
  const cora = await open(browser, people.coordinator, `/terms/${termId}/setup/professors`);
  await deleteRow(cora, 'Ana Ribeiro');
  await press(cora, 'Go ahead anyway');
  await expect(cora.getByText('ana@example.edu')).toBeHidden();
  await expectAccessible(cora);
  await press(cora, 'Bring back');
  await expect(cora.getByText('ana@example.edu')).toBeVisible();

  await cora.goto(`${server.url}/departments/${people.departmentId}`);
  const published = cora.getByRole('listitem').filter({ hasText: /Published/ });
  await published.getByRole('button').click();
  await cora.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(cora.getByRole('dialog')).toContainText('Its public page will stop working.');
  await press(cora, 'Delete');
  await expect(published).toBeHidden();
  await cora.getByRole('link', { name: 'Recently deleted' }).click();
  const bringBack = cora.getByRole('button', { name: /^Bring back Example/ });
  await expect(bringBack).toBeVisible();
  await expectAccessible(cora);
  await bringBack.click();
  await expect(cora.getByText('It is back.')).toBeVisible();
  await cora.getByRole('link', { name: 'Terms', exact: true }).click();
  await expect(published).toBeVisible();
  await cora.finish();
});
