import { afterAll, beforeAll, expect, test } from 'vitest';
import { speaker } from '@/messages';
import { notify } from '@/server/services/inbox/notify';
import { warnOfClosingCollections } from '@/server/services/inbox/tell-of-collection';
import { founder } from '../support/client';
import { startDatabase } from '../support/database';
import { publish, submit } from '../support/drafts';
import { eventually, reply, startMailServer } from '../support/mail-server';
import { startServer } from '../support/server';
import { mailedMember, place, smallTerm, weekOf } from '../support/small-term';

const say = speaker('en');
const DAYS = ['Monday', 'Tuesday'];
const TERM = {
  week: weekOf(DAYS, ['14:00-16:00', '16:00-18:00']),
  professors: ['Ana', 'Bia', 'Caio', 'Davi'],
  rooms: ['Hall', 'Lab'],
  lessons: [
    'Logic, Ana, Monday 14:00, Hall',
    'Algebra, Bia, Tuesday 14:00, Hall',
    'Networks, Caio, Monday 16:00, Lab',
  ],
};

let mail, database, server, cora, ana, bia, caio, aldo, departmentId, draft, term;
beforeAll(async () => {
  [mail, database] = await Promise.all([startMailServer(), startDatabase()]);
  server = await startServer({
    env: { ...mail.env, DATABASE_URL: database.url, HORARIUM_WORKER: 'false' },
  });
  cora = await founder(server);
  ({ departmentId } = cora);
  const join = (...who) => mailedMember(mail, cora, departmentId, ...who);
  [ana, bia, caio, aldo] = await Promise.all([
    join('Ana', ['professor'], 'pt-BR'),
    join('Bia', ['professor']),
    join('Caio', ['professor']),
    join('Aldo', ['approver']),
  ]);
  draft = await smallTerm(cora, departmentId, TERM);
  term = { termId: draft.termId };
});
afterAll(async () => {
  await server.dispose();
  await Promise.all([database.dispose(), mail.stop()]);
});

/** Reads everyone's new messages, each as its lines. Those who have none are left out. */
async function newMessages() {
  const found = {};
  for (const [name, { api }] of Object.entries({ cora, ana, bia, caio, aldo })) {
    const fresh = (await api.inbox.list.query({})).messages.filter(({ readAt }) => !readAt);
    expect(await api.inbox.unread.query()).toBe(fresh.length);
    if (fresh.length === 0) continue;
    await api.inbox.markRead.mutate({ ids: fresh.map(({ id }) => id) });
    found[name] = fresh
      .toReversed()
      .flatMap(({ subject, details }) => [subject, ...details].map(say));
  }
  return found;
}

/** Waits for the outbox to empty, and takes what it sent. */
async function newMail() {
  const waiting = "select from outbox where state = 'waiting'";
  await eventually(async () => (await database.pool.query(waiting)).rowCount === 0);
  return mail.inbox.splice(0).sort((one, other) => one.to.text.localeCompare(other.to.text));
}
const readersOf = (letters) => letters.map(({ to }) => to.text.split('@')[0]);

async function republish(...lines) {
  if (lines.length > 0) await place(cora, draft, ...lines);
  await publish(cora, draft);
  const { aldo: _, ...professors } = await newMessages();
  return professors;
}

const misfit = async () => (await cora.api.terms.misfit.query(term))?.reasons.map(say);
const saveProfessor = (item) =>
  cora.api.setup.saveItems.mutate({ ...term, list: { collection: 'professors', items: [item] } });

test('professors hear once that collection is open, live and by mail in their language', async () => {
  const [hers, his] = [await ana.listen(), await aldo.listen()];
  const pings = [];
  hers.socket.on('inbox', (...data) => pings.push(['ana', data]));
  his.socket.on('inbox', (...data) => pings.push(['aldo', data]));
  for (const collection of ['open', 'open', 'closed', 'open'])
    await cora.api.answers.setCollection.mutate({ ...term, collection, deadline: '2999-03-01' });
  await eventually(() =>
    [hers, his].every(({ news }) => news.filter(({ topic }) => topic === 'terms').length === 4),
  );
  expect(pings).toEqual([['ana', []]]);
  for (const { socket } of [hers, his]) socket.close();

  const opened = ['Give your preferences for 2027.1', 'The last day is March 1, 2999.'];
  expect(await newMessages()).toEqual({ ana: opened, bia: opened, caio: opened });
  const letters = await newMail();
  expect(readersOf(letters)).toEqual(['ana', 'bia', 'caio']);
  expect(letters[0].subject).toBe('[Computing] Informe suas preferências para 2027.1');
  expect(letters[0].text).toContain(
    `- O último dia é 1º de março de 2999.\n\n${server.url}/terms/${term.termId}/my-answers`,
  );
});

test('those who have not submitted are warned once of a near deadline, and not just after other word of it', async () => {
  const warn = () => Promise.all([1, 2].map(() => warnOfClosingCollections(database.db)));
  const letADayPass = () =>
    database.pool.query("update inbox_messages set created_at = created_at - interval '25 hours'");
  await bia.api.answers.submit.mutate({ ...term, professorId: 'bia' });
  await letADayPass();
  await warn();
  expect(await newMessages()).toEqual({});

  const deadline = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  await cora.api.answers.setCollection.mutate({ ...term, collection: 'open', deadline });
  await warn();
  const about = (subject) => [subject, expect.stringContaining('The last day is')];
  const moved = about('The last day for your 2027.1 preferences has changed');
  expect(await newMessages()).toEqual({ ana: moved, caio: moved });
  for (let day = 0; day < 2; day++) {
    await letADayPass();
    await warn();
  }
  const closing = about('Preferences for 2027.1 close soon, and yours are not in');
  expect(await newMessages()).toEqual({ ana: closing, caio: closing });
  await newMail();
});

test('with mail off, a reminder reaches the inbox alone, and a password link still goes', async () => {
  await caio.api.inbox.setMailChoices.mutate({ wantsMail: false });
  expect(await cora.api.answers.remind.mutate(term)).toEqual([
    { email: ana.email, path: null },
    { email: caio.email, path: null, isInboxOnly: true },
  ]);
  expect(Object.keys(await newMessages())).toEqual(['ana', 'caio']);
  expect(readersOf(await newMail())).toEqual(['ana']);
  await cora.api.people.sendPasswordReset.mutate({ departmentId, userId: caio.userId });
  expect(readersOf(await newMail())).toEqual(['caio']);
});

test('approvers hear of a version, and coordinators of its return, with markup kept as text', async () => {
  const version = await submit(cora, draft, '<b>For {Friday}</b>');
  await aldo.api.versions.review.mutate({ ...version, decision: 'returned', comment: 'Not yet' });
  expect(await newMessages()).toEqual({
    aldo: ['Fernanda asks you to approve “Plan” for 2027.1', '“<b>For {Friday}</b>”'],
    cora: ['Aldo sent back “Plan” for 2027.1', '“Not yet”'],
  });
  expect((await newMail())[0]).toMatchObject({
    html: false,
    text: expect.stringContaining('<b>For {Friday}</b>'),
  });
});

test('the first version gives each professor their week', async () => {
  const version = await submit(cora, draft);
  await aldo.api.versions.review.mutate({ ...version, decision: 'approved' });
  await aldo.api.versions.publish.mutate(version);
  expect(await newMessages()).toMatchObject({
    cora: ['Aldo approved “Plan” for 2027.1', 'Version 1 of the 2027.1 timetable is published'],
    caio: [
      'Your timetable for 2027.1 is published',
      'You teach 2 h a week.',
      'Networks: Monday 16:00–18:00, in Lab.',
    ],
  });
  expect(readersOf(await newMail())).toEqual(['aldo', 'ana', 'bia', 'founder', 'founder']);
  expect(await misfit()).toBeUndefined();
});

test('a later version tells each what changed for them, and nothing to the untouched', async () => {
  expect(await republish('Algebra, Ana, Tuesday 16:00, Lab')).toEqual({
    ana: [
      'Your timetable for 2027.1 has changed (version 2)',
      'Your hours go from 2 h to 4 h a week.',
      'You now teach Algebra: Tuesday 16:00–18:00, in Lab.',
    ],
    bia: [
      'Your timetable for 2027.1 has changed (version 2)',
      'Your hours go from 2 h to 0 h a week.',
      'You no longer teach Algebra on Tuesday 14:00–16:00.',
    ],
  });
  expect(await republish('Networks, Caio, Tuesday 14:00, Hall')).toEqual({
    caio: [
      'Your timetable for 2027.1 has changed (version 3)',
      'Networks: was Monday 16:00–18:00, now Tuesday 14:00–16:00.',
      'Networks (Tuesday 14:00–16:00) changes room: was Lab, now Hall.',
    ],
  });
  expect(await republish()).toEqual({});
});

test('a period at another time of day is a misfit, and then a change for those who teach in it', async () => {
  const { name, week } = await cora.api.setup.get.query(term);
  Object.assign(week.periods[1], { startsAt: '16:30', endsAt: '18:30' });
  await cora.api.setup.saveDetails.mutate({ ...term, details: { name }, week });
  const moved = 'Algebra: was Tuesday 16:00–18:00, now Tuesday 16:30–18:30.';
  expect(await misfit()).toEqual([`In the set-up, ${moved}`]);
  expect(await republish()).toEqual({ ana: [expect.any(String), moved] });
  expect(await misfit()).toBeUndefined();
});

test('a term’s home names each cause of a misfit once, and a new name is none', async () => {
  await saveProfessor({ id: 'ana', name: 'Ana Ribeiro' });
  expect(await misfit()).toBeUndefined();
  await saveProfessor({ id: 'caio', name: 'Caio', active: false });
  expect(await misfit()).toEqual(['Prof. Caio is on leave, but teaches Networks.']);
  const remove = (collection, id) =>
    cora.api.setup.deleteItem.mutate({ ...term, collection, id, confirmed: true });
  await remove('professors', 'caio');
  await remove('rooms', 'lab');
  const params = { slots: [{ day: 'monday', period: '14' }] };
  const scope = { of: 'professors', ids: ['ana'] };
  await cora.api.rules.save.mutate({
    ...term,
    rule: { kind: 'unavailable', tier: 'essential', scope, params },
  });
  expect(await misfit()).toEqual([
    'Prof. Caio is no longer in this term, but teaches Networks.',
    'Lab is no longer among the rooms, but holds Algebra.',
    'Logic is on Monday 14:00–16:00, when Prof. Ana Ribeiro is not available.',
  ]);
  const told = await republish(
    'Networks, Bia, Tuesday 14:00, Hall',
    'Algebra, Ana, Tuesday 16:00, Hall',
    'Logic, Ana, Monday 16:00, Hall',
  );
  expect(told.caio).toContain('You no longer teach Networks on Tuesday 14:00–16:00.');
  expect(await misfit()).toBeUndefined();
  await newMail();
});

test('the coordinator sees the copies that failed, and sending again heeds the switch', async () => {
  const copies = async () =>
    (await cora.api.people.outbox.query({ departmentId })).filter(({ kind }) => kind === 'news');
  expect(await copies()).toEqual([]);
  mail.judge = () => reply(550, 'No such mailbox');
  await submit(cora, draft);
  await newMail();
  const failed = await copies();
  expect(failed).toMatchObject([{ email: aldo.email, state: 'failed' }]);
  mail.judge = () => undefined;
  await aldo.api.inbox.setMailChoices.mutate({ wantsMail: false });
  await cora.api.people.sendAgain.mutate({ departmentId, letterIds: [failed[0].id] });
  expect(await newMail()).toEqual([]);
  await newMessages();
});

test('an inbox is its owner’s, comes a page at a time, and hides a deleted term and a department left', async () => {
  const subject = { key: 'news.noLastDay' };
  const tell = (tx, event, to = { userIds: [bia.userId] }) =>
    notify({ actor: null }, tx, { departmentId, ...term, to, event, subject, path: '/' });
  const rolledBack = database.db.transaction(async (tx) => {
    await tell(tx, 'never happened');
    tx.rollback();
  });
  await expect(rolledBack).rejects.toThrow('Rollback');
  for (let event = 0; event < 31; event++) await tell(database.db, String(event));
  const first = await bia.api.inbox.list.query({});
  const second = await bia.api.inbox.list.query({ cursor: first.next });
  const unread = [...first.messages, ...second.messages].filter(({ readAt }) => !readAt);
  expect([first.messages.length, unread.length, second.next]).toEqual([30, 31, null]);
  await ana.api.inbox.markRead.mutate({ ids: unread.map(({ id }) => id) });
  expect(await bia.api.inbox.unread.query()).toBe(31);

  const { deletionId } = await cora.api.terms.delete.mutate(term);
  expect(await bia.api.inbox.unread.query()).toBe(0);
  await cora.api.terms.restore.mutate({ departmentId, deletionId });
  expect(await bia.api.inbox.unread.query()).toBe(31);

  await cora.api.people.setRoles.mutate({ departmentId, userId: bia.userId, roles: [] });
  expect((await bia.api.inbox.list.query({})).messages).toEqual([]);
  await tell(database.db, 'after she left', { emails: [bia.email] });
  const stored = await database.pool.query(
    "select from inbox_messages where event = 'after she left'",
  );
  expect(stored.rowCount).toBe(0);
});
