import { expect, test } from '@playwright/test';
import english from '../../messages/en/rules.json' with { type: 'json' };
import { founder } from '../support/client';
import { startServer } from '../support/server';
import { browserOf, expectAccessible } from './support';

let server, fernanda;
test.beforeAll(async () => {
  server = await startServer();
  fernanda = await founder(server);
});
test.afterAll(() => server.dispose());

async function openRules(browser, lists = {}) {
  const { api, departmentId } = fernanda;
  const { termId } = await api.terms.openExample.mutate({ departmentId });
  for (const [collection, names] of Object.entries(lists))
    await api.setup.saveItems.mutate({
      termId,
      list: { collection, items: names.map((name) => ({ name })) },
    });
  const page = await browserOf(browser, fernanda, { reducedMotion: 'reduce' });
  await page.goto(`${server.url}/terms/${termId}/rules`);
  return { page, termId, dialog: page.getByRole('dialog') };
}

/** Gives whatever the form asks for: two of each list, 2 for each number, and Monday. */
async function fillIn(dialog) {
  for (const list of await dialog.locator('fieldset:visible').all())
    for (const position of [1, 0]) await list.locator('[type=checkbox]').nth(position).check();
  for (const number of await dialog.locator('[type=number][value=""]').all())
    await number.fill('2');
  for (const monday of await dialog.locator('th button:text-is("Monday")').all())
    await monday.click();
}

test('a rule of every kind is added through its form, and reads as a sentence in both languages', async ({
  browser,
}) => {
  const { page, termId, dialog } = await openRules(browser, {
    rooms: ['North', 'South'],
    tags: ['Sport', 'Lab'],
  });
  const before = await fernanda.api.rules.list.query({ termId });
  const kinds = before.forms.map(({ kind }) => kind).filter((kind) => kind !== 'no-clashes');
  for (const kind of kinds) {
    await page.locator('button:text-is("Add a rule")').click();
    await dialog.locator('select').first().selectOption(kind);
    await expect(dialog).toContainText(english.rules[kind].hint);
    await fillIn(dialog);
    await dialog.locator('[type=submit]').click();
    await dialog.waitFor({ state: 'detached' });
  }
  await expect(page.getByText(/^Added under “/)).toBeVisible();
  const { rules } = await fernanda.api.rules.list.query({ termId });
  const added = rules.slice(before.rules.length).map(({ rule }) => rule);
  expect(added.map(({ kind }) => kind)).toEqual(kinds);
  const { lessons } = await fernanda.api.setup.get.query({ termId });
  expect(added.find(({ kind }) => kind === 'in-order').scope.ids).toEqual([
    lessons[1].id,
    lessons[0].id,
  ]);

  const sentencesOf = async () => {
    for (const more of await page.getByRole('button', { name: /^(Show more|Mostrar mais)/ }).all())
      await more.click();
    const rows = page.locator('main section li');
    await expect(rows).toHaveCount(rules.length);
    const sentences = await rows.allInnerTexts();
    for (const sentence of sentences) expect(sentence).not.toMatch(/[{}]|\w\.[a-z]|NaN|undefined/);
    return sentences;
  };
  const inEnglish = await sentencesOf();
  await page.getByRole('button', { name: 'Português' }).click();
  await expect(page.getByRole('heading', { name: 'Regras', exact: true })).toBeVisible();
  expect((await sentencesOf()).filter((sentence) => inEnglish.includes(sentence))).toEqual([]);
  await page.finish();
});

test('a term with no rooms is offered no rule about them; a rule is found and switched off', async ({
  browser,
}) => {
  const { page, dialog } = await openRules(browser);
  await page.getByRole('button', { name: 'Add a rule' }).click();
  await expect(dialog).not.toContainText(/\brooms\b|building/i);
  await dialog.getByLabel('Kind of rule').selectOption('in-order');
  await fillIn(dialog);
  await expect(dialog.getByRole('button', { name: /^Remove/ })).toHaveText([/^1\. /, /^2\. /]);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('searchbox', { name: 'Search', exact: true }).fill('order given');
  const rows = page.locator('main section li');
  await expect(rows).toHaveCount(1);
  await rows.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Switch off' }).click();
  await expect(rows.getByText('Off', { exact: true })).toBeVisible();
  await page.finish();
});

test('a rule that the answers need is offered, and added in one press', async ({ browser }) => {
  const { page, termId } = await openRules(browser);
  const labRules = async () =>
    (await fernanda.api.rules.list.query({ termId })).rules.filter(
      ({ rule }) => rule.kind === 'lab-capacity',
    );
  for (const { rule } of await labRules())
    await fernanda.api.rules.delete.mutate({ termId, ruleId: rule.id });
  await page.reload();
  const notice = page.getByText(english.missingRules.laboratory);
  await expect(notice).toBeVisible();
  await page.getByRole('button', { name: 'Add the missing rule' }).click();
  await expect(notice).toHaveCount(0);
  expect(await labRules()).toHaveLength(1);
  await page.finish();
});
