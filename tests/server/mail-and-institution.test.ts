import { simpleParser } from 'mailparser';
import { OAuth2Server } from 'oauth2-mock-server';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { founder, PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { exampleWithAna } from '../support/department';
import { startServer } from '../support/server';

const inbox = [];
const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 100,
  onRcptTo: ({ address }, _, done) =>
    done(address.startsWith('bounces') ? new Error('No such mailbox') : undefined),
  onData: (stream, _, done) => void simpleParser(stream).then((mail) => (inbox.push(mail), done())),
});
const provider = new OAuth2Server();

let database, server, coordinator, departmentId;
beforeAll(async () => {
  await new Promise((resolve) => smtp.listen(0, '127.0.0.1', resolve));
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  database = await startDatabase();
  server = await startServer({
    env: {
      DATABASE_URL: database.url,
      SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
      SMTP_FROM: 'Horarium <horarium@example.edu>',
      OIDC_ISSUER: provider.issuer.url,
      OIDC_CLIENT_ID: 'horarium',
      OIDC_CLIENT_SECRET: 'secret',
    },
  });
  coordinator = await founder(server);
  ({ departmentId } = coordinator);
});
afterAll(async () => {
  await server.dispose();
  await Promise.all([
    database.dispose(),
    provider.stop(),
    new Promise((resolve) => smtp.close(resolve)),
  ]);
});

const invite = (...emails) =>
  coordinator.api.people.invite.mutate({
    departmentId,
    invitees: emails.map((email) => ({ email })),
    roles: ['professor'],
  });
const linkIn = (mail) => /http\S+/.exec(mail.text)[0];
const nextMail = () => vi.waitUntil(() => inbox.shift(), { timeout: 10_000 });

test('an invitation goes by mail, as plain text; one that bounces comes back to be copied', async () => {
  await coordinator.api.departments.update.mutate({
    departmentId,
    name: '<b>Computação</b>\nBcc: x@example.edu',
    timeZone: 'UTC',
  });
  expect(await invite('ana@example.edu', 'bounces@example.edu')).toEqual([
    { email: 'ana@example.edu', path: null },
    { email: 'bounces@example.edu', path: expect.stringMatching(/^\/link\//) },
  ]);
  const mail = await nextMail();
  expect(mail).toMatchObject({
    html: false,
    to: { text: 'ana@example.edu' },
    subject: expect.stringContaining('<b>Computação</b>'),
  });
  expect(mail.bcc).toBeUndefined();
  expect(JSON.stringify((await database.pool.query('select * from links')).rows)).not.toContain(
    tokenOf(linkIn(mail)),
  );
  await new Visitor(server.url, { 'accept-language': 'pt' }).api.accounts.acceptInvitation.mutate({
    token: tokenOf(linkIn(mail)),
    account: { name: 'Ana', password: PASSWORD },
  });
});

test('a reminder goes, in their language, to those who have not submitted', async () => {
  const termId = await exampleWithAna(coordinator, departmentId);
  await coordinator.api.answers.setCollection.mutate({
    termId,
    collection: 'open',
    deadline: '2999-03-01',
  });
  await coordinator.api.answers.remind.mutate({ termId });
  expect((await nextMail()).text).toMatch(
    new RegExp(`1 de março de 2999[^]*${server.url}/terms/${termId}/my-answers`),
  );
  await coordinator.api.answers.submit.mutate({ termId, professorId: 'professor-1' });
  expect(await coordinator.api.answers.remind.mutate({ termId })).toEqual([]);
});

test('a reset is mailed only to an address with an account, and its link expires', async () => {
  const { api } = new Visitor(server.url);
  await api.accounts.requestPasswordReset.mutate({ email: 'stranger@example.edu' });
  await api.accounts.requestPasswordReset.mutate({ email: 'ana@example.edu' });
  const mail = await nextMail();
  const token = tokenOf(linkIn(mail));
  expect([mail.to.text, inbox]).toEqual(['ana@example.edu', []]);
  expect(await api.accounts.describeLink.query({ token })).toMatchObject({
    purpose: 'password-reset',
  });
  await database.pool.query("update links set expires_at = expires_at - interval '2 hours'");
  expect(
    await refusalOf(api.accounts.resetPassword.mutate({ token, password: PASSWORD })),
  ).toMatchObject({ sentence: { key: 'refusals.deadLink' } });
});

/** Follows the redirects to the provider and back, and returns who that signed in. */
async function throughInstitution(claims) {
  provider.service.once('beforeUserinfo', (response) => Object.assign(response.body, claims));
  const visitor = new Visitor(server.url);
  const callback = (
    await fetch(await visitor.auth('signin/institution'), { redirect: 'manual' })
  ).headers.get('location');
  expect(callback).toContain(`${server.url}/api/auth/callback/institution`);
  const landing = (await visitor.fetch(callback)).headers.get('location');
  return visitor.api.accounts.me.query().catch(() => new URL(landing).searchParams.get('error'));
}

test('the institution signs in the invited and members, and nobody else', async () => {
  await invite('bia@example.edu');
  expect(await throughInstitution({ email: 'stranger@example.edu', email_verified: true })).toBe(
    'NotInvited',
  );
  expect(await throughInstitution({ email: 'bia@example.edu', email_verified: false })).toBe(
    'NotInvited',
  );
  expect(await throughInstitution({ email: 'bia@example.edu' })).toBe('NotInvited');
  expect(
    await throughInstitution({ email: 'Bia@example.edu', email_verified: true, name: 'Bia' }),
  ).toMatchObject({ name: 'Bia', memberships: [{ departmentId, roles: ['professor'] }] });
  expect(
    await throughInstitution({ email: 'ana@example.edu', email_verified: true }),
  ).toMatchObject({ name: 'Ana' });
});
