import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { horarium } from '../support/cli';
import { founder, PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { exampleWithAna } from '../support/department';
import { eventually, linkIn, reply, startMailServer } from '../support/mail-server';
import { startServer } from '../support/server';

let mail, database, env, server, coordinator, departmentId;
beforeAll(async () => {
  [mail, database] = await Promise.all([startMailServer(), startDatabase()]);
  env = {
    ...mail.env,
    SMTP_URL: `${mail.env.SMTP_URL}?greetingTimeout=3000`,
    DATABASE_URL: database.url,
    HORARIUM_WORKER: 'false',
  };
  server = await startServer({ env });
  coordinator = await founder(server);
  ({ departmentId } = coordinator);
});
beforeEach(async () => {
  await database.pool.query('delete from outbox');
  Object.assign(mail, { mood: 'well', judge: () => undefined, connections: 0, inbox: [] });
});
afterAll(async () => {
  await server.dispose();
  await Promise.all([database.dispose(), mail.stop()]);
});

const addresses = (name, length) =>
  Array.from({ length }, (_, index) => `${name}${index + 10}@example.edu`);
const invite = (...emails) =>
  coordinator.api.people.invite.mutate({
    departmentId,
    invitees: emails.map((email) => ({ email })),
    roles: ['professor'],
  });
const outbox = () => coordinator.api.people.outbox.query({ departmentId });
const letterIn = (state) =>
  eventually(async () => (await outbox()).find((letter) => letter.state === state));
const about = (...letters) => ({ departmentId, letterIds: letters.map(({ id }) => id) });
const describeLink = (link) =>
  coordinator.api.accounts.describeLink
    .query({ token: tokenOf(link) })
    .catch(({ data }) => data.sentence.key);
const restart = async () => {
  server = await startServer({ env, data: server.data, port: new URL(server.url).port });
};

test('an invitation goes as plain text, the coordinator hears of it live, and its link proves the address', async () => {
  await coordinator.api.departments.update.mutate({
    departmentId,
    name: '<b>Computação</b>\nBcc: x@example.edu',
    timeZone: 'UTC',
  });
  const { socket, news } = await coordinator.listen();
  expect(await invite('ana@example.edu')).toEqual([{ email: 'ana@example.edu', path: null }]);
  const message = await mail.next('ana@example.edu');
  expect(message).toMatchObject({
    html: false,
    subject: expect.stringContaining('<b>Computação</b>'),
  });
  expect(message.bcc).toBeUndefined();
  await eventually(() => news.filter(({ topic }) => topic === 'people').length >= 2);
  socket.close();
  expect(await outbox()).toMatchObject([{ kind: 'invitation', state: 'sent', cause: null }]);
  await new Visitor(server.url, { 'accept-language': 'pt' }).api.accounts.acceptInvitation.mutate({
    token: tokenOf(linkIn(message)),
    account: { name: 'Ana', password: PASSWORD },
  });
  const { members } = await coordinator.api.people.list.query({ departmentId });
  expect(members[0]).toMatchObject({ name: 'Ana', address: 'proven' });
});

test('a reminder goes, in their language, to those who have not submitted', async () => {
  const termId = await exampleWithAna(coordinator, departmentId);
  await coordinator.api.answers.setCollection.mutate({
    termId,
    collection: 'open',
    deadline: '2999-03-01',
  });
  await mail.next('ana@example.edu');
  expect(await coordinator.api.answers.remind.mutate({ termId })).toEqual([
    { email: 'ana@example.edu', path: null },
  ]);
  expect((await mail.next('ana@example.edu')).text).toMatch(
    new RegExp(`1 de março de 2999[^]*${server.url}/terms/${termId}/my-answers`),
  );
  await coordinator.api.answers.submit.mutate({ termId, professorId: 'professor-1' });
  expect(await coordinator.api.answers.remind.mutate({ termId })).toEqual([]);
});

test('a reset is mailed only to an address with an account, unseen by coordinators, and its link expires', async () => {
  const { api } = new Visitor(server.url);
  await api.accounts.requestPasswordReset.mutate({ email: 'stranger@example.edu' });
  await api.accounts.requestPasswordReset.mutate({ email: 'ana@example.edu' });
  const link = linkIn(await mail.next('ana@example.edu'));
  expect([mail.connections, await outbox()]).toEqual([1, []]);
  expect(await describeLink(link)).toMatchObject({ purpose: 'password-reset' });
  await database.pool.query("update links set expires_at = expires_at - interval '2 hours'");
  expect(await describeLink(link)).toBe('refusals.deadLink');
});

test('a 4xx reply is tried again by itself, and a 5xx one is not', async () => {
  const deferred = new Set();
  let quoted;
  mail.judge = (message) => {
    if (message.to.text === 'spam@example.edu')
      return reply(554, `Blocked URL ${(quoted = linkIn(message))}`);
    if (deferred.size < deferred.add(message.to.text).size) return reply(451, 'Greylisted');
  };
  await invite('grey@example.edu', 'spam@example.edu');
  expect((await letterIn('retrying')).cause).toEqual({
    key: 'outbox.causes.deferred',
    values: { detail: '451 Greylisted' },
  });
  await letterIn('sent');
  expect((await letterIn('failed')).cause).toEqual({
    key: 'outbox.causes.refused',
    values: { detail: `554 Blocked URL ${server.url}/link/…` },
  });
  expect(mail.connections).toBe(3);
  expect(await describeLink(quoted)).toBe('refusals.deadLink');
  expect(server.output()).not.toContain(tokenOf(quoted));
});

test('a server that hangs up gets one connection an attempt, until the attempts run out', async () => {
  mail.mood = 'hangs-up';
  await invite('hung@example.edu');
  expect((await letterIn('retrying')).cause.key).toBe('outbox.causes.hungUp');
  await database.pool.query('update outbox set attempts = attempts + 9');
  const failed = await letterIn('failed');
  expect(mail.connections).toBe(2);
  mail.mood = 'well';
  await coordinator.api.people.sendAgain.mutate(about(failed));
  expect(await describeLink(linkIn(await mail.next('hung@example.edu')))).toMatchObject({
    isProof: true,
  });
});

test('a silent server holds no request up, and the links can be copied instead', async () => {
  mail.mood = 'silent';
  expect(await invite(...addresses('silent', 40))).toHaveLength(40);
  expect((await letterIn('retrying')).cause.key).toBe('outbox.causes.silent');
  const letters = await outbox();
  expect(letters.filter(({ state }) => state === 'waiting').length).toBeGreaterThan(20);
  const copied = await coordinator.api.people.copyInstead.mutate(about(...letters));
  expect(new Set((await outbox()).map(({ state }) => state))).toEqual(new Set(['copied']));
  for (const { letterId, path } of copied)
    expect(await describeLink(path)).toMatchObject({
      email: letters.find(({ id }) => id === letterId).email,
      isProof: false,
    });
});

test('copying a link ends the mailed one, and is refused to another department', async () => {
  await invite('lost@example.edu');
  const mailed = linkIn(await mail.next('lost@example.edu'));
  const letters = about(await letterIn('sent'));
  const other = await coordinator.api.departments.create.mutate({ name: 'Other', timeZone: 'UTC' });
  for (const procedure of ['copyInstead', 'sendAgain'])
    expect(
      await refusalOf(coordinator.api.people[procedure].mutate({ ...letters, ...other })),
    ).toMatchObject({ code: 'NOT_FOUND' });
  await coordinator.api.people.copyInstead.mutate(letters);
  expect(await describeLink(mailed)).toBe('refusals.deadLink');
});

test('an invitation that is withdrawn while it waits is not sent', async () => {
  mail.mood = 'hangs-up';
  await invite('withdrawn@example.edu');
  const letter = await letterIn('retrying');
  const { invitations } = await coordinator.api.people.list.query({ departmentId });
  const { invitationId } = invitations.find(({ email }) => email === letter.email);
  await coordinator.api.people.revokeInvitation.mutate({ departmentId, invitationId });
  expect(await outbox()).toMatchObject([{ state: 'cancelled', isUsable: false }]);
  mail.mood = 'well';
  await eventually(
    async () =>
      (await database.pool.query("select from outbox where state = 'cancelled'")).rowCount,
  );
  expect(mail.inbox).toEqual([]);
});

test('two processes send 40 on two connections, each once, through a kill and a stop in mid-queue', async () => {
  const second = await startServer({ env });
  const emails = addresses('many', 40);
  let isStalled = true;
  let stalled = 0;
  // After ten, the server takes no more: both connections are in mid-message.
  mail.judge = () =>
    isStalled && mail.inbox.length >= 10 ? new Promise(() => stalled++) : undefined;
  await invite(...emails);
  await eventually(() => stalled === 2);
  await Promise.all([second.stop('SIGKILL'), server.stop('SIGKILL')]);
  await second.dispose();
  await restart();
  await eventually(() => stalled === 4);
  expect(await server.stop('SIGTERM')).toBe(0);
  isStalled = false;
  await restart();
  await eventually(async () => (await outbox()).every(({ state }) => state === 'sent'));
  expect(mail.inbox.map(({ to }) => to.text).sort()).toEqual(emails);
  expect(mail.mostAtOnce).toBe(2);
  for (const message of mail.inbox)
    expect(await describeLink(linkIn(message))).toMatchObject({ email: message.to.text });
});

test('no table or backup holds a token, and a restore sends nothing', async () => {
  await invite('sent@example.edu');
  const token = tokenOf(linkIn(await mail.next('sent@example.edu')));
  mail.judge = () => reply(451, 'Later');
  await invite('waiting@example.edu');
  await letterIn('retrying');
  const file = join(server.data, 'backup.gz');
  await database.pool.query("update outbox set due_at = now() + interval '1 hour'");
  expect(horarium(['backup', file], env).status).toBe(0);
  let stored = String(gunzipSync(readFileSync(file)));
  for (const table of ['outbox', 'links', 'graphile_worker._private_jobs'])
    stored += JSON.stringify((await database.pool.query(`select * from ${table}`)).rows);
  expect(stored).toContain('letterId');
  expect(stored).not.toMatch(new RegExp(`${token}|/link/`));

  expect(horarium(['restore', file, '--data', server.data], env).status).toBe(0);
  await coordinator.signIn(coordinator.email);
  expect(await outbox()).toEqual([]);
  const { invitations } = await coordinator.api.people.list.query({ departmentId });
  expect(invitations.filter(({ email }) => /^(sent|waiting)@/.test(email))).toMatchObject([
    { state: 'open' },
    { state: 'unsent' },
  ]);
});
