import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { startServer } from '../support/server';
import { EARLY_WEEK, oneLessonTerm, TWO_HOUR_WEEK } from '../support/sharing';
import { browserOf, expectAccessible, follow } from './support';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

test('a room is lent, turns out to be taken twice, and is repaired', async ({ browser }) => {
  const computing = await founder(server);
  const { departmentId } = await computing.api.departments.create.mutate({
    name: 'Physics',
    timeZone: 'UTC',
  });
  const physics = Object.assign(
    await member(computing, departmentId, 'Otto', ['coordinator', 'approver']),
    { departmentId },
  );
  const dates = { startsOn: '2101-03-01', endsOn: '2101-06-30' };
  const logic = await oneLessonTerm(computing, 'Logic', TWO_HOUR_WEEK, dates);
  const optics = await oneLessonTerm(physics, 'Optics', EARLY_WEEK, dates);
  for (const term of [logic, optics]) {
    await term.place('Mon 1 Bia Lab');
    await term.publish();
  }

  const lender = await browserOf(browser, computing);
  await lender.goto(`${server.url}/terms/${logic.termId}/setup/rooms`);
  await follow(lender, 'Lend rooms to other departments');
  await lender.getByRole('button', { name: 'Lend rooms' }).click();
  await lender.getByRole('checkbox', { name: 'Lab' }).check();
  await lender.getByRole('checkbox', { name: 'Physics' }).check();
  await lender.getByText('At certain times').click();
  await lender.getByRole('button', { name: 'Lend', exact: true }).click();
  await expect(lender.getByRole('alert').first()).toContainText('Choose at least one day');
  await lender.getByRole('checkbox', { name: 'Mon' }).check();
  await lender.getByLabel('From').fill('13:00');
  await expectAccessible(lender);
  await lender.getByRole('button', { name: 'Lend', exact: true }).click();
  await expect(lender.getByRole('row', { name: /^Lab/ })).toContainText('25%');

  const borrower = await browserOf(browser, physics);
  await borrower.goto(`${server.url}/terms/${optics.termId}`);
  await follow(borrower, 'Sharing');
  await borrower.getByRole('button', { name: 'Use in this term' }).click();
  await expect(borrower.getByLabel('Lab, of Computing')).toHaveValue(optics.ids.Lab);
  await borrower.getByRole('button', { name: 'Use', exact: true }).click();
  await expect(lender.getByText('when the room is taken by Physics')).toBeVisible();
  await expect(borrower.getByRole('img', { name: 'Computing: Mon 14:00–16:00' })).toBeVisible();
  await expect(borrower.getByText('No shared room is free then')).toBeVisible();
  await borrower.getByLabel('Until').fill('18:00');
  await borrower.getByLabel('From').fill('16:00');
  await expect(borrower.getByText('1 room is free.')).toBeVisible();
  await expectAccessible(borrower);

  await borrower.getByRole('button', { name: 'Propose a repair' }).click();
  await borrower.getByRole('button', { name: 'Apply' }).click();
  await borrower.waitForURL(/\/drafts\/./);
  const [repaired] = await physics.api.drafts.list.query({ termId: optics.termId });
  expect(repaired).toMatchObject({ name: 'Repair of clashes', score: { feasible: true } });
  await lender.finish();
  await borrower.finish();
});
