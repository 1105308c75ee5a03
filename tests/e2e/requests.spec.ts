import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { COMPUTING, importTerm, MATHEMATICS } from '../support/requests';
import { startServer } from '../support/server';
import { browserOf, expectAccessible } from './support';

let server;
test.beforeAll(async () => (server = await startServer()));
test.afterAll(() => server.dispose());

test('two departments with different weeks agree on a class', async ({ browser }) => {
  const cora = await founder(server);
  const maths = await cora.api.departments.create.mutate({ name: 'Maths', timeZone: 'UTC' });
  const marta = await member(cora, maths.departmentId, 'Marta', ['coordinator']);
  await importTerm(cora, cora.departmentId, COMPUTING);
  await importTerm(marta, maths.departmentId, MATHEMATICS);
  const [asker, host] = [await browserOf(browser, cora), await browserOf(browser, marta)];
  await asker.goto(`${server.url}/departments/${cora.departmentId}/requests`);
  await host.goto(`${server.url}/departments/${maths.departmentId}/requests`);
  const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

  await press(asker, 'Ask for a class');
  await asker.getByLabel('Subject').fill('Calculus');
  await asker.getByLabel('First year').check();
  await expect(asker.getByLabel('Seats')).toHaveValue('40');
  await asker.getByLabel('Hours a week').fill('2');
  await press(asker, 'Monday 07:30');
  await press(asker, 'Send the request');
  await expect(asker.getByRole('dialog').getByRole('alert')).toContainText('come to 1 h');
  await expectAccessible(asker);
  await press(asker, 'Monday 08:20');
  await press(asker, 'Send the request');

  await press(host, 'Accept');
  await expect(host.getByRole('dialog')).toContainText('do not fit');
  await press(host, 'Cancel');
  await press(host, 'Offer other times');
  await press(host, 'Tuesday 10:00');
  await press(host, 'Send the offer');

  await expect(asker.getByRole('article')).toContainText('Times offered: Tue 10:00–12:00.');
  await press(asker, 'Agree to these times');
  await press(asker, 'Agree');
  await expect(
    host.getByRole('link', { name: 'In your set-up: Calculus Computing' }),
  ).toBeVisible();
  await expectAccessible(host);
  for (const page of [asker, host]) await page.finish();
});
