import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { eventually, linkIn, startMailServer } from '../support/mail-server';
import { startServer } from '../support/server';
import { mailedMember, place, placementOf, smallTerm, weekOf } from '../support/small-term';
import { LAPTOP } from './board';
import { browserOf, expectAccessible, follow, inDialog, PHONE, press } from './support';

const COMPUTING = {
  week: weekOf(['Monday', 'Tuesday', 'Wednesday'], ['14:00-16:00', '16:00-18:00']),
  professors: ['Ana', 'Bia'],
  rooms: ['Hall', 'Lab'],
  lessons: ['Logic, Ana, Tuesday 14:00, Lab', 'Networks, Bia, Wednesday 16:00, Hall'],
};
const MATHEMATICS = {
  week: weekOf(['Tuesday', 'Wednesday', 'Thursday'], ['13:30-15:10', '15:20-17:00']),
  professors: ['Ana', 'Caio'],
  rooms: ['Annex', 'Lab'],
  lessons: ['Algebra, Ana, Tuesday 13:30, Lab'],
};

let mail, server, people, computing, mathematics;
test.beforeAll(async () => {
  mail = await startMailServer();
  server = await startServer({ env: { ...mail.env, HORARIUM_WORKER: 'false' } });
  const admin = await founder(server);
  const other = await admin.api.departments.create.mutate({ name: 'Mathematics', timeZone: 'UTC' });
  const [ours, theirs] = [admin.departmentId, other.departmentId];
  const join = (...who) => mailedMember(mail, admin, ...who);
  const [cora, aldo, marta, ana, bia] = await Promise.all([
    join(ours, 'Cora', ['coordinator']),
    join(ours, 'Aldo', ['approver']),
    join(theirs, 'Marta', ['coordinator', 'approver']),
    join(ours, 'Ana', ['professor'], 'pt-BR'),
    join(ours, 'Bia', ['professor']),
  ]);
  await join(theirs, ana, ['professor']);
  people = { cora, aldo, marta, ana, bia };
  computing = await smallTerm(cora, ours, COMPUTING);
  mathematics = await smallTerm(marta, theirs, MATHEMATICS);
  await cora.api.sharing.lend.mutate({ ...computing, roomIds: ['lab'], departmentIds: [theirs] });
  const [{ id: sharedRoomId }] = (await cora.api.sharing.get.query(computing)).rooms;
  await marta.api.sharing.borrow.mutate({
    ...mathematics,
    rooms: [{ sharedRoomId, roomId: 'lab' }],
  });
});
test.afterAll(async () => {
  await server.dispose();
  await mail.stop();
});

const mailTo = (name) => mail.inbox.filter(({ to }) => to.text === people[name].email);
const letter = (name, subject) =>
  eventually(() => mailTo(name).find((one) => one.subject === subject));

async function look(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/two-${name}.png`, fullPage: true });
}

async function openDraft(page, { termId, draftId }) {
  await page.goto(`${server.url}/terms/${termId}/drafts/${draftId}`);
}

async function confirm(page, action) {
  await press(page, action);
  await press(page.getByRole('dialog'), action);
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** From the professor's week to the coordinator's editor, by way of her mail. */
async function askForAnotherTime({ ana, cora }, { button, time, subject }) {
  await press(ana, button);
  await inDialog(ana, 'Enviar', async (dialog) => {
    await dialog.getByLabel(/^Em vez de/).selectOption({ label: time });
    await dialog.getByLabel('Motivo').fill('Tenho colegiado.');
    await look(ana, 'objection');
  });
  const { text } = await letter('cora', subject);
  expect(text).toContain('“Tenho colegiado.”');
  await cora.goto(linkIn({ text }));
  await press(cora, 'Open in the editor');
  await press(cora.getByRole('region', { name: 'Objections and requests' }), 'Apply');
  await inDialog(cora, 'Apply and reply', async (dialog) => {
    await dialog.getByLabel('Reply').fill('Combinado.');
    await look(cora, 'reply');
  });
}

test('two departments with one professor and one lab go from a request to a mid-term change', async ({
  browser,
}) => {
  const cora = await browserOf(browser, people.cora, LAPTOP);
  const marta = await browserOf(browser, people.marta, LAPTOP);
  const aldo = await browserOf(browser, people.aldo, LAPTOP);
  const ana = await browserOf(browser, people.ana, { ...PHONE, locale: 'pt-BR' });

  await test.step('Computing asks Mathematics for a class, which accepts', async () => {
    await cora.goto(`${server.url}/terms/${computing.termId}`);
    await follow(cora, 'Computing');
    await follow(cora, 'Requests');
    await press(cora, 'Ask for a class');
    await inDialog(cora, 'Send the request', async (dialog) => {
      await dialog.getByLabel('Subject').fill('Calculus');
      await dialog.getByLabel('Freshers').check();
      await dialog.getByLabel('Hours a week').fill('2');
      await press(dialog, 'Wednesday');
    });
    const asked = await letter(
      'marta',
      '[Mathematics] Computing asks for a class of Calculus in 2027.1',
    );
    expect(asked.text).toContain('Wed 14:00–18:00');
    await marta.goto(linkIn(asked));
    // The loan is still unread; the request no longer is.
    await expect(marta.getByRole('link', { name: 'Inbox, 1 unread' })).toBeVisible();
    await press(marta, 'Accept');
    await inDialog(marta, 'Accept', (dialog) => expect(dialog).toContainText('Wed 15:20–17:00'));
    await expect(cora.getByRole('article', { name: 'Calculus' })).toContainText('Accepted');
  });

  await test.step('Mathematics publishes, and takes the professor, the lab and the students', async () => {
    const { revision, report } = await people.marta.api.drafts.get.query(mathematics);
    const { id: lessonId } = report.view.lessons.find(({ subject }) => subject === 'Calculus');
    await people.marta.api.drafts.edit.mutate({
      ...mathematics,
      requestId: randomUUID(),
      baseRevision: revision,
      placements: [{ ...placementOf('Calculus, Caio, Wednesday 15:20, Annex'), lessonId }],
    });
    await openDraft(cora, computing);
    await openDraft(marta, mathematics);
    for (const action of ['Submit for approval', 'Approve', 'Publish'])
      await confirm(marta, action);
    expect((await letter('ana', '[Mathematics] Sua grade de 2027.1 foi publicada')).text).toContain(
      '- Algebra: Tuesday 13:30–15:10, em Lab.',
    );
    expect(
      (await letter('cora', '[Computing] Mathematics published the times of Calculus for 2027.1'))
        .text,
    ).toContain('Wed 15:20–17:00');
    for (const clash of [
      'Logic is on Tuesday 14:00–16:00, when Prof. Ana is taken by Mathematics.',
      'Logic is in Lab on Tuesday 14:00–16:00, when the room is taken by Mathematics.',
      'Networks is on Wednesday 16:00–18:00, when Freshers has a class with Mathematics.',
    ])
      await expect(cora.getByText(clash).first()).toBeAttached();
    await look(cora, 'clashes');
    await expect(cora.getByRole('main')).not.toContainText('Algebra');
    await place(
      people.cora,
      computing,
      'Logic, Ana, Monday 14:00, Lab',
      'Networks, Bia, Tuesday 14:00, Hall',
    );
    await expect(cora.getByText('taken by Mathematics.')).toHaveCount(0);
  });

  await test.step('the professor objects to the draft, is answered, and agrees', async () => {
    await press(cora, 'Ask the professors');
    await inDialog(cora, 'Show to the professors');
    const proposed = await eventually(() =>
      mailTo('ana').find(({ text }) => text.includes('/my-week')),
    );
    await ana.goto(linkIn(proposed));
    await expect(ana.locator('[data-lesson]')).toHaveText([/Logic/]);
    await look(ana, 'proposed');
    await askForAnotherTime(
      { ana, cora },
      {
        button: 'Fazer objeção',
        time: 'Monday 16:00–18:00',
        subject: '[Computing] 2027.1: Ana objects to the proposed week',
      },
    );
    await eventually(() => mailTo('ana').find(({ text }) => text.includes('“Combinado.”')));
    await expect(ana.locator('[data-lesson]')).toHaveText([/16:00–18:00/]);
    await press(ana, 'Concordo');
    await expect(cora.getByRole('link', { name: '1 of 2 agreed' })).toBeVisible();
  });

  await test.step('the approver sees who agreed, and Computing publishes', async () => {
    await confirm(cora, 'Submit for approval');
    await aldo.goto(
      linkIn(await letter('aldo', '[Computing] Cora asks you to approve “Plan” for 2027.1')),
    );
    await expect(aldo.getByRole('region', { name: 'What the professors said' })).toContainText(
      '1 of 2 agreed',
    );
    await look(aldo, 'review');
    await confirm(aldo, 'Approve');
    await confirm(cora, 'Publish');
    const published = await letter('ana', '[Computing] Sua grade de 2027.1 foi publicada');
    expect(published.text).toContain('- Logic: Monday 16:00–18:00, em Lab.');
    await letter('bia', '[Computing] Your timetable for 2027.1 is published');
    await ana.goto(linkIn(published));
  });

  await test.step('a change in mid-term becomes a version that only she hears of', async () => {
    const biasMessages = await people.bia.api.inbox.unread.query();
    await askForAnotherTime(
      { ana, cora },
      {
        button: 'Pedir mudança',
        time: 'Tuesday 16:00–18:00',
        subject: '[Computing] 2027.1: Ana asks for a change',
      },
    );
    await ana.getByRole('link', { name: /^Caixa de entrada, \d avisos não lidos$/ }).click();
    await confirm(cora, 'Submit for approval');
    await aldo.goto(
      linkIn(
        await letter(
          'aldo',
          '[Computing] Cora asks you to approve “Changes to version 1” for 2027.1',
        ),
      ),
    );
    for (const action of ['Approve', 'Publish']) await confirm(aldo, action);

    const subject = 'Sua grade de 2027.1 mudou (versão 2)';
    const change = 'Logic: antes Monday 16:00–18:00, agora Tuesday 16:00–18:00.';
    const { text } = await letter('ana', `[Computing] ${subject}`);
    expect(text.match(/^- .*/gm)).toEqual([`- ${change}`]);
    await expect(ana.getByRole('listitem').filter({ hasText: subject })).toContainText(change);
    await expect(ana.getByRole('link', { name: 'Caixa de entrada', exact: true })).toBeVisible();
    await expectAccessible(ana);
    await look(ana, 'inbox');
    expect(await people.bia.api.inbox.unread.query()).toBe(biasMessages);
    await ana.getByLabel('Receber os avisos também por e-mail').uncheck();
    await expect
      .poll(() => people.ana.api.inbox.mailChoices.query())
      .toMatchObject({ wantsMail: false });
  });

  await test.step('the term’s home says when she leaves', async () => {
    await follow(cora, 'Overview');
    await people.cora.api.setup.deleteItem.mutate({
      termId: computing.termId,
      collection: 'professors',
      id: 'ana',
      confirmed: true,
    });
    await expect(
      cora.getByText('Prof. Ana is no longer in this term, but teaches Logic.'),
    ).toBeVisible();
    await look(cora, 'home');
  });

  for (const page of [cora, marta, aldo, ana]) await page.finish();
});
