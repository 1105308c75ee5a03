import { expect, test } from '@playwright/test';
import { startServer } from '../support/server';
import {
  createFirstAccount,
  expectAccessible,
  follow,
  inDialog,
  openBrowser,
  PASSWORD,
  PHONE,
  press,
} from './support';
import { addRows } from './tables';

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.dispose());

async function join(browser, link, name, options) {
  const page = await openBrowser(browser, options);
  await page.goto(link);
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await expectAccessible(page);
  await press(page, 'Create account');
  await follow(page, '2027-1');
  return page;
}

/** Solves, and returns each subject's professor and slot. */
async function solve(page) {
  await follow(page, 'Runs');
  await press(page, 'Advanced');
  await inDialog(page, 'Solve', (dialog) => dialog.getByLabel('Time limit').fill('1'));
  await expect(page.getByText('Finished')).toBeVisible();
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();
  const cards = await page
    .locator('[data-lesson]')
    .evaluateAll((all) => all.map((card) => card.textContent));
  return Object.fromEntries(
    cards
      .map(
        (text) => /(?<subject>\w+) · (?<when>\w+ [\d:]+)\S* · Prof\. (?<who>\w+)/.exec(text).groups,
      )
      .map(({ subject, ...rest }) => [subject, rest]),
  );
}

test('from an empty department to a published timetable', async ({ browser }) => {
  const coordinator = await openBrowser(browser);
  await createFirstAccount(coordinator, server.firstLink);

  await test.step('the coordinator sets the term up', async () => {
    await press(coordinator, 'New term');
    await inDialog(coordinator, 'Save', async (dialog) => {
      await dialog.getByLabel('Name').fill('2027-1');
      await dialog.getByLabel('Week').selectOption('thesis');
      await dialog.getByLabel('Rules to start with').selectOption('basic');
    });
    await expect(coordinator.locator('[aria-current=step]')).toContainText(
      'Start with the subjects',
    );
    await follow(coordinator, 'Go to set-up');
    await follow(coordinator, 'Term and week');
    await coordinator.getByLabel('Institution').fill('Kept');
    await follow(coordinator, 'Tags');
    await expect(coordinator.getByRole('heading', { name: 'Tags' })).toBeVisible();
    await follow(coordinator, 'Term and week');
    await expect(coordinator.getByLabel('Institution')).toHaveValue('Kept');
    await expect(coordinator.getByText('There are unsaved changes.')).toBeVisible();
    await press(coordinator, 'Save');
    await expect(coordinator.getByText('Saved.', { exact: true })).toBeVisible();
    const lists = {
      Subjects: [{ Subject: 'Logic' }, { Subject: 'Networks' }],
      Professors: [
        { Professor: 'Ana', 'E-mail': 'ana@example.edu' },
        { Professor: 'Bruno', 'E-mail': 'bruno@example.edu' },
      ],
      'Student sets': [{ 'Student set': 'First year', Size: 40 }, { 'Student set': 'Third year' }],
      Classes: [
        { Subject: 'Logic', Students: 'First year', 'Weekly hours': 2 },
        { Subject: 'Networks', Students: 'Third year', 'Weekly hours': 2 },
      ],
    };
    for (const [list, rows] of Object.entries(lists)) {
      await follow(coordinator, list);
      await expect(coordinator.getByRole('heading', { name: list })).toBeVisible();
      await addRows(coordinator, rows);
    }
    await follow(coordinator, 'Rules');
    await expect(coordinator.getByText('The term has only the basic rules')).toBeVisible();
    await press(coordinator, 'Presets');
    await coordinator.getByRole('menuitem', { name: 'The thesis’s rules' }).click();
    await inDialog(coordinator, 'Add');
    await press(coordinator, 'Add a rule');
    await inDialog(coordinator, 'Save', async (dialog) => {
      await dialog.getByLabel('Applies to').selectOption({ label: 'every student set' });
      await dialog.getByLabel('Label').fill('Calculus');
      for (const closed of [
        'Wednesday',
        'Thursday',
        'Friday',
        'Monday 14:00',
        'Monday 16:00',
        'Tuesday',
      ])
        await press(dialog, closed);
    });
    await expect(
      coordinator
        .getByRole('region', { name: 'Essential' })
        .getByText(
          'these slots are blocked (Calculus): Monday at 14:00 and 16:00; Tuesday, Wednesday, Thursday, and Friday, all day.',
        ),
    ).toBeVisible();
    await press(coordinator, 'Actions for At most 1 lesson uses a laboratory at once.');
    await coordinator.getByRole('menuitem', { name: 'Move to Important' }).click();
    await expect(coordinator.getByRole('region', { name: 'Important' })).toContainText(
      'uses a laboratory',
    );
  });

  const unasked = await solve(coordinator);

  await follow(coordinator, 'Preferences');
  await press(coordinator, 'Open collection');
  await inDialog(coordinator, 'Open collection', (dialog) =>
    dialog.getByLabel('Last day').fill('2999-01-31'),
  );
  await press(coordinator, 'Invite 2 professors');
  const linkFor = (email) =>
    coordinator.getByRole('dialog').getByLabel(email, { exact: true }).inputValue();
  const professors = {
    Ana: await join(browser, await linkFor('ana@example.edu'), 'Ana', PHONE),
    Bruno: await join(browser, await linkFor('bruno@example.edu'), 'Bruno'),
  };
  await press(coordinator.getByRole('dialog'), 'Close');

  // Each asks for the subject that the other got, and both would rather not teach at 10:00.
  const wishes = { [unasked.Logic.who]: 'Networks', [unasked.Networks.who]: 'Logic' };
  await test.step('the professors answer, and the coordinator sees it live', async () => {
    await expect(coordinator.getByText('Nobody wants it')).toHaveCount(2);
    for (const [name, page] of Object.entries(professors)) {
      await follow(page, 'Give my preferences');
      await press(page, `Want: ${wishes[name]}`);
      await page.getByText('Mark single periods').click();
      await page.getByText('Rather not', { exact: true }).click();
      await press(page, 'Monday 10:00');
      await page.getByLabel('Note to the coordinator').fill(`<b>${name}</b> says hello`);
      await expect(page.getByText('All saved.')).toBeVisible();
      await page.reload();
      await expect(page.getByRole('button', { name: 'Monday 10:00: Rather not' })).toBeVisible();
      await press(page, 'Submit');
    }
    await expect(coordinator.getByText('2 of 2 submitted')).toBeVisible();
    await expect(coordinator.getByText('<b>Ana</b> says hello')).toBeVisible();
    await expect(coordinator.getByText('Nobody wants it')).toHaveCount(0);
  });

  await test.step('the answers change who teaches, and a lab need changes when', async () => {
    const asked = await solve(coordinator);
    expect(asked).toEqual({
      Logic: { who: unasked.Networks.who, when: 'Monday 08:00' },
      Networks: { who: unasked.Logic.who, when: 'Monday 08:00' },
    });
    for (const [name, page] of Object.entries(professors)) {
      await page.context().setOffline(name === 'Ana');
      await page.getByLabel(`Laboratory for ${wishes[name]}`).selectOption('All lessons');
      if (name === 'Ana') await expect(page.getByText('Not saved yet')).toBeVisible();
      await page.context().setOffline(false);
      await expect(page.getByText('All saved.')).toBeVisible();
    }
    const withLab = await solve(coordinator);
    expect([withLab.Logic.when, withLab.Networks.when].sort()).toEqual([
      'Monday 08:00',
      'Monday 10:00',
    ]);
    await expect(coordinator.getByRole('button', { name: 'In the laboratory' })).toHaveCount(2);
  });

  await press(coordinator, 'Open as a draft');
  await press(coordinator, 'Submit for approval');
  await inDialog(coordinator, 'Submit for approval');
  await expect(coordinator.getByText('Waiting for approval')).toBeVisible();
  const submission = coordinator.url();

  await follow(coordinator, 'Computing');
  await follow(coordinator, 'People');
  await press(coordinator, 'Invite');
  await coordinator.getByLabel('E-mail addresses').fill('head@example.edu');
  await coordinator.getByRole('checkbox', { name: /^Professor/ }).uncheck();
  await coordinator.getByRole('checkbox', { name: /^Approver/ }).check();
  await press(coordinator, 'Send invitations');
  const approver = await join(browser, await linkFor('head@example.edu'), 'Helena');
  await coordinator.goto(submission);

  await test.step('the approver sends it back, then approves', async () => {
    await follow(approver, 'Review it');
    await approver.getByText('Workload', { exact: true }).click();
    await expect(approver.getByRole('region', { name: 'Workload table' })).toContainText(
      'which they marked “Rather not”',
    );
    await press(approver, 'Send back');
    await inDialog(approver, 'Send back', (dialog) =>
      dialog.getByLabel('What should change?').fill('Is 10:00 unavoidable?'),
    );
    await expect(coordinator.getByText('Is 10:00 unavoidable?')).toBeVisible();
    await follow(coordinator, 'Go to the draft');

    await expect(coordinator.getByText('Is 10:00 unavoidable?')).toBeVisible();
    await press(coordinator, 'Submit for approval');
    await inDialog(coordinator, 'Submit for approval', (dialog) =>
      dialog.getByLabel('Note to the approvers').fill('Yes: there is one laboratory.'),
    );
    await follow(approver, 'Overview');
    await follow(approver, 'Review it');
    await press(approver, 'Approve');
    await inDialog(approver, 'Approve');
  });

  await test.step('it is published, to professors and to the public', async () => {
    await expect(professors.Ana.getByRole('link', { name: 'Timetable' })).toHaveCount(0);
    await press(coordinator, 'Publish');
    await inDialog(coordinator, 'Publish');
    await follow(professors.Ana, 'Timetable');
    await expect(
      professors.Ana.getByRole('region', { name: 'My timetable' }).locator('[data-lesson]'),
    ).toHaveText([new RegExp(wishes.Ana)]);
    await follow(coordinator, 'See it published');
    await press(coordinator, 'Turn on');
    const visitor = await openBrowser(browser);
    await visitor.goto(await coordinator.getByLabel('Address').inputValue());
    await expect(visitor.locator('[data-lesson]')).toHaveCount(2);
    await visitor.finish();
    await follow(approver, 'Computing');
    await follow(approver, 'Audit trail');
    await expect(
      approver.getByRole('listitem').filter({ hasText: 'Published version 1.' }),
    ).toContainText('Fernanda Lima');
  });

  for (const page of [coordinator, approver, ...Object.values(professors)]) await page.finish();
});
