import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { startServer } from '../support/server';
import { browserOf, expectAccessible } from './support';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

test('a strategy is built, compared in an experiment, and run past a queue of experiments', async ({
  browser,
}) => {
  const coordinator = await founder(server);
  const { departmentId, api } = coordinator;
  const { termId } = await api.terms.openExample.mutate({ departmentId });
  const page = await browserOf(browser, coordinator);
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();

  await page.goto(`${server.url}/departments/${departmentId}/advanced`);
  await press('New strategy');
  await page.getByLabel('Name', { exact: true }).fill('=Mine');
  await page.getByLabel('Iterations', { exact: true }).fill('4');
  await page.getByLabel('Alpha', { exact: true }).fill('1.5');
  await press('Add a phase');
  await page.getByLabel('Phase 2').selectOption({ label: 'Simulated annealing' });
  await page.getByLabel('Cooling').fill('0.99');
  await expectAccessible(page);
  await press('Save');
  await expect(page.getByText(/alpha: The value may be 1 at most/)).toBeVisible();
  await page.getByLabel('Alpha', { exact: true }).fill('0.5');
  await press('Save');
  await expect(page.getByText('GRASP + VND + First improving › Simulated annealing')).toBeVisible();

  await press('New experiment');
  await page.getByLabel('Name', { exact: true }).fill('Trial');
  for (const name of ['=Mine', 'Default method', 'Example: Computer Science'])
    await page.getByRole('checkbox', { name }).check();
  await page.getByLabel('Seeds').fill('2');
  await page.getByLabel('Time limit').fill('1');
  await press('Start 4 runs');
  await expect(page.getByText('4 of 4 runs ended')).toBeVisible();
  await expect(page.getByRole('cell', { name: '2/2' })).toHaveCount(2);
  await expect(page.locator('.recharts-line-curve')).toHaveCount(2);
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\ufeffStrategy,Term,Runs,Mean cost.*\r\n"'=Mine",Example: Computer Science,2,\d/,
  );

  const endless = await api.experiments.start.mutate({
    departmentId,
    name: 'Endless',
    strategyIds: ['default'],
    termIds: [termId],
    seeds: 10,
    seconds: 3600,
  });
  await page.goto(`${server.url}/terms/${termId}/runs`);
  await press('Advanced');
  await page.getByLabel('Strategy').selectOption({ label: 'Thesis: simulated annealing' });
  await page.getByLabel('Time limit').fill('600');
  await press('Solve');
  await expect(page.getByText('Phase 2 of 2: Simulated annealing')).toBeVisible();
  await press('Stop and keep the best');
  await expect(page.getByText('Stopped')).toBeVisible();
  await api.experiments.stop.mutate({ departmentId, ...endless });
  await page.finish();
});
