import { expect, test } from '@playwright/test';
import { founder, upload } from '../support/client';
import {
  CLASHING_PINS,
  THREE_DAYS,
  THREE_DAYS_IN_PAIRS,
  TWO_HOURS_SHORT,
} from '../support/impossible';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';

const THIRD_DAY = 'Let Prof. Ana come on 3 days a week instead of 2.';
const PATIENTLY = { timeout: 45_000 };

let server, coordinator;
test.beforeAll(async () => {
  server = await startServer();
  coordinator = await founder(server);
});
test.afterAll(() => server.dispose());

async function imported(content) {
  const { api, departmentId } = coordinator;
  const file = upload('term.json', content);
  return (await api.terms.import.mutate({ departmentId, file })).termId;
}

test('set-up says what counting finds, and one click puts it right', async ({ browser }) => {
  const termId = await imported(THREE_DAYS);
  const page = await browserOf(browser, coordinator, PHONE);
  const reason = page.getByText(/need 3 different days, but Prof. Ana may have lessons on only 2/);
  for (const place of ['', '/rules', '/runs', '/setup']) {
    await page.goto(`${server.url}/terms/${termId}${place}`);
    await expect(reason).toBeVisible();
  }
  await page.getByText('The 2 rules involved').click();
  await expect(
    page.getByText('For Prof. Ana, lessons fall on at most 2 days a week.'),
  ).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Find a way out' }).click();
  await expect(page.getByText('Proven impossible')).toBeVisible(PATIENTLY);
  await expectAccessible(page);
  await page.getByRole('button', { name: THIRD_DAY }).click();
  await expect(page.getByText('The rules were changed.')).toBeVisible();
  await expect(reason).toBeHidden();

  await page.goto(`${server.url}/terms/${termId}/rules`);
  await expect(page.getByText('For Prof. Ana, lessons fall on at most 3 days')).toBeVisible();
  await expect(page.getByText(/except Prof. Ana, lessons fall on at most 2/)).toBeVisible();
  await page.goto(`${server.url}/departments/${coordinator.departmentId}/audit`);
  await expect(page.getByText(`Relaxed the rules: ${THIRD_DAY}`)).toBeVisible();
  await page.finish();
});

test('a run that ends infeasible says why, keeps its best, and is feasible after one click', async ({
  browser,
}) => {
  const termId = await imported(THREE_DAYS_IN_PAIRS);
  const { runId } = await coordinator.api.runs.start.mutate({ termId, seconds: 1 });
  const page = await browserOf(browser, coordinator);
  await page.goto(`${server.url}/terms/${termId}/runs/${runId}`);
  await expect(page.getByText('Proven impossible')).toBeVisible(PATIENTLY);
  await expect(page.getByText('The least bad one is below.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: THIRD_DAY }).click();
  await expect(page.getByText('The rules were changed.')).toBeVisible();

  const again = { termId, ...(await coordinator.api.runs.start.mutate({ termId, seconds: 1 })) };
  await expect
    .poll(async () => (await coordinator.api.runs.get.query(again)).score?.feasible, PATIENTLY)
    .toBe(true);
  await page.finish();
});

test('pins that clash are told of before the run, and one is released in a new draft', async ({
  browser,
}) => {
  const termId = await imported(CLASHING_PINS);
  const page = await browserOf(browser, coordinator);
  await page.goto(`${server.url}/terms/${termId}/runs`);
  await page.getByRole('button', { name: 'Advanced' }).click();
  const form = page.getByRole('dialog');
  await form.getByLabel('Start from').selectOption({ label: 'term.json' });
  await expect(
    form.getByText(/What is pinned breaks an essential rule: Red has A and B/),
  ).toBeVisible();
  await form.getByLabel('Time limit, in seconds').fill('1');
  await form.getByRole('button', { name: 'Solve' }).click();

  await page.getByRole('button', { name: 'Unpin the time of B.' }).click(PATIENTLY);
  await expect(page).toHaveURL(/\/drafts\//);
  const draftId = page.url().split('/').at(-1);
  expect((await coordinator.api.diagnosis.reasons.query({ termId, draftId })).reasons).toEqual([]);
  await page.finish();
});

test('a staff that is short of hours is told which classes to hire for, and whose hours to raise', async ({
  browser,
}) => {
  const termId = await imported(TWO_HOURS_SHORT);
  const page = await browserOf(browser, coordinator);
  await page.goto(`${server.url}/terms/${termId}`);
  await expect(page.getByText(/That is 5 hours a week, and they have only 3 left/)).toBeVisible();
  await page.getByRole('button', { name: 'Find a way out' }).click();
  await expect(page.getByText(/Hiring for 2 hours a week would do/)).toBeVisible(PATIENTLY);
  await expect(
    page.getByText(/Raise the most weekly hours of Prof. Bia from 0 to 2/),
  ).toBeVisible();
  await expect(page.getByRole('link', { name: 'Bia' }).first()).toHaveAttribute(
    'href',
    /setup\/professors\?row=Bia$/,
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Mark as “to be hired”' }).click();
  await expect(page.getByText('The term was changed.')).toBeVisible();
  await page.goto(`${server.url}/departments/${coordinator.departmentId}/audit`);
  await expect(page.getByText('Marked B as “to be hired”')).toBeVisible();
  await page.finish();
});
