import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { feasibleDraft, publish } from '../support/drafts';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, follow, PHONE } from './support';

let server, fernanda, api, departmentId;
test.beforeAll(async () => {
  server = await startServer();
  fernanda = await founder(server);
  ({ api, departmentId } = fernanda);
});
test.afterAll(() => server.dispose());

const press = (where, name) => where.getByRole('button', { name, exact: true }).click();

async function open(browser, path, options) {
  const page = await browserOf(browser, fernanda, { reducedMotion: 'reduce', ...options });
  await page.goto(server.url + path);
  return page;
}

async function termOf(page) {
  await page.waitForURL(/\/terms\//);
  return { termId: /terms\/([^/]+)/.exec(page.url())[1] };
}

const rulesOf = async (term) => (await api.rules.list.query(term)).rules.map(({ rule }) => rule);

test('a new term starts from a ready week, whose guessed codes can be confirmed', async ({
  browser,
}) => {
  const page = await open(browser, `/departments/${departmentId}`);
  await press(page, 'New term');
  await page.getByLabel('Name').fill('2027-1');
  await press(page, 'Save');
  const term = await termOf(page);
  const kinds = (await rulesOf(term)).map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(['meeting-patterns', 'spare-weekend']));
  expect(kinds).not.toContain('break-times');

  await page.goto(`${server.url}/terms/${term.termId}/setup`);
  await press(page, 'Adjust 14:00: afternoon · 1 h · T2 (guess) · starts a block');
  await page.getByLabel('Counts as, in hours').fill('1.5');
  await expectAccessible(page);
  await page.getByLabel('Start of period 13').fill('21:10');
  await press(page, 'They are right');
  await press(page, 'Save');
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  const { week, contracts } = await api.setup.get.query(term);
  expect(week.periods[5]).toMatchObject({ hours: 1.5, sigaa: 'T2' });
  expect(week.periods[12]).toMatchObject({ id: '2100', name: '21:10', shift: 'night' });
  expect(contracts.map(({ name }) => name)).toEqual(['20h', '40h', 'DE']);
  await page.finish();
});

test('a draft stays feasible in another week, and a copy remembers it', async ({ browser }) => {
  const term = await api.terms.openExample.mutate({ departmentId });
  const draft = await feasibleDraft(fernanda, term.termId);
  await api.drafts.create.mutate({ ...term, name: 'Empty', source: { from: 'nothing' } });
  expect((await api.terms.previewCopy.query(term)).source.values).toEqual({ name: 'Solved' });
  await publish(fernanda, draft);
  const page = await open(browser, `/terms/${term.termId}/setup`);
  await press(page, 'Use a ready week');
  await page.getByRole('menuitem', { name: 'UnB’s SIGAA table' }).click();
  await expect(page.getByLabel('Keep each lesson’s length in hours')).toBeChecked();
  await press(page, 'Save');
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  const drafts = await api.drafts.list.query(term);
  expect(drafts.find(({ name }) => name === 'Solved').score.feasible).toBe(true);

  await page.goto(`${server.url}/departments/${departmentId}`);
  await press(page, 'Actions for Example: Computer Science');
  await page.getByRole('menuitem', { name: 'Start a new term from this one' }).click();
  await page.getByLabel('Name').fill('2027-2');
  await expect(page.getByText('taken from published version 1')).toBeVisible();
  await page.getByLabel('Keep each class’s days and times').uncheck();
  await expectAccessible(page);
  await press(page, 'Start the term');
  const copy = await termOf(page);
  expect((await rulesOf(copy)).slice(-2).map(({ kind }) => kind)).toEqual([
    'keep-professors',
    'rotate-disliked',
  ]);
  for (const { previousProfessorIds, previousStarts } of (await api.setup.get.query(copy)).classes)
    expect([previousProfessorIds.length, previousStarts.length]).toEqual([1, 2]);
  await page.finish();
});

test('the department example takes an exception, a personal limit and a softer tier for its facts', async ({
  browser,
}) => {
  const page = await open(browser, `/departments/${departmentId}`);
  const dialog = page.getByRole('dialog');
  await press(page, 'Open the department');
  const term = await termOf(page);
  await follow(page, 'Rules');
  await page.getByRole('button', { name: /^Actions for .*rest between days/ }).click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await dialog.getByLabel('Applies to').selectOption({ label: 'every professor, except…' });
  await dialog.getByLabel('Carla Menezes', { exact: true }).check();
  await press(dialog, 'Save');
  await expect(page.getByText(/every professor.* Prof\. Carla Menezes, the rest/)).toBeVisible();

  await page.getByRole('button', { name: /^Actions for Each professor teaches between/ }).click();
  await page.getByRole('menuitem', { name: 'Move to Important' }).click();
  await expect(page.getByRole('region', { name: 'Important' })).toContainText('most weekly hours');

  await page.goto(`${server.url}/terms/${term.termId}/rules?professor=ana`);
  await press(page, 'Add a rule');
  await dialog.getByLabel('Kind of rule').selectOption('max-days');
  await dialog.getByLabel(/days a week/i).fill('4');
  await press(dialog, 'Save');
  const rows = page.getByRole('listitem');
  await expect(rows.filter({ hasText: 'at most 4 days' })).toContainText(
    'takes the place of the general rule',
  );
  await expect(rows.filter({ hasText: 'at most 3 days' })).toContainText('Not for Prof. Ana Souza');
  await page.finish();
});

test('a professor answers in a few taps, on under four screens of a phone', async ({ browser }) => {
  const term = await api.terms.openExample.mutate({ departmentId, example: 'department' });
  const sheet = { ...term, professorId: 'olga' };
  const page = await open(browser, `/terms/${term.termId}/preferences/olga`, PHONE);
  await expect(page.getByRole('listitem').filter({ hasText: 'Entrepreneurship' })).toContainText(
    '2 h · night',
  );
  await press(page, 'Want: Compilers');
  await expect(page.getByLabel('Compilers', { exact: true })).toBeFocused();
  await press(page, 'Want: Digital Circuits');
  await press(page, 'Cannot: Databases');
  await page.getByLabel('Databases', { exact: true }).selectOption('With notice');
  await expect(page.getByRole('combobox', { name: /^Laboratory for/ })).toHaveCount(1);
  await page.getByLabel('Laboratory for Compilers').selectOption('One lesson');
  await press(page, 'Fri night');
  await expect(page.getByText('All saved.')).toBeVisible();
  await expectAccessible(page);
  expect(
    await page.evaluate(() => document.documentElement.scrollHeight / innerHeight),
  ).toBeLessThan(4);
  const { preferences, availability } = await api.answers.form.query(sheet);
  expect(
    preferences.map((answer) => `${answer.subjectId} ${answer.level} ${answer.lab}`).sort(),
  ).toEqual(['dcc104 very-high no', 'dcc301 low no', 'dcc401 very-high one']);
  expect(availability.map(({ day, period, mark }) => `${day} ${period} ${mark}`)).toEqual(
    ['1830', '1920', '2030', '2120'].map((period) => `fri ${period} cannot`),
  );

  await page
    .getByRole('button', { name: /^Show \d other subjects/ })
    .first()
    .click();
  await expect(
    page.getByRole('region', { name: /^Offered, with no professor to choose/ }),
  ).toContainText('Capstone Project');
  await page.finish();
});
