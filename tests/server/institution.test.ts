import { OAuth2Server } from 'oauth2-mock-server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { identityOf } from '@/server/auth/institution-claims';
import { horarium } from '../support/cli';
import { founder, PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { exampleWithAna } from '../support/department';
import { feasibleDraft, submit } from '../support/drafts';
import { eventually, linkIn, startMailServer } from '../support/mail-server';
import { startServer } from '../support/server';

// An installation that can prove an address both ways: by mail, and through the institution.

const provider = new OAuth2Server();
let mail, server, admin, departmentId, physics, termId;
beforeAll(async () => {
  mail = await startMailServer();
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  server = await startServer({
    env: {
      ...mail.env,
      OIDC_ISSUER: provider.issuer.url,
      OIDC_CLIENT_ID: 'horarium',
      OIDC_CLIENT_SECRET: 'secret',
    },
  });
  admin = await founder(server);
  ({ departmentId } = admin);
  physics = await admin.api.departments.create.mutate({ name: 'Physics', timeZone: 'UTC' });
  termId = await exampleWithAna(admin, departmentId);
  const { name, week } = await admin.api.setup.get.query({ termId });
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await admin.api.setup.saveDetails.mutate({ termId, details, week });
  const version = await submit(admin, await feasibleDraft(admin, termId));
  await admin.api.versions.review.mutate({ ...version, decision: 'approved' });
  await admin.api.versions.publish.mutate(version);
});
afterAll(async () => {
  await server.dispose();
  await Promise.all([provider.stop(), mail.stop()]);
});

const keyOf = async (call) => (await refusalOf(call))?.sentence.key;
const vouched = (sub, email) => ({ sub, email, email_verified: true });
const mailedToken = async (email) => tokenOf(linkIn(await mail.next(email)));

async function invite(email, { from = admin, roles = ['professor'], ...where } = {}) {
  await from.api.people.invite.mutate({ departmentId, ...where, invitees: [{ email }], roles });
  return mailedToken(email);
}

/** Copies the link of the newest mail to this address. */
async function copiedToken(email, from = admin) {
  const letters = await from.api.people.outbox.query({ departmentId });
  const letterIds = [letters.find((letter) => letter.email === email).id];
  return tokenOf((await from.api.people.copyInstead.mutate({ departmentId, letterIds }))[0].path);
}

/** An account made with a link that a coordinator saw, and all that it could come back with. */
async function claim(email) {
  await invite(email, { roles: ['coordinator'] });
  const claimant = new Visitor(server.url);
  await claimant.api.accounts.acceptInvitation.mutate({
    token: await copiedToken(email),
    account: { name: 'Claimant', password: PASSWORD },
  });
  await claimant.signIn(email);
  const calendar = await claimant.api.files.subscribe.mutate({ termId, selection: {} });
  const token = await invite(`friend-of-${email}`, { from: claimant });
  const waysIn = async () => ({
    session: !(await refusalOf(claimant.api.accounts.me.query())),
    password: !(await new Visitor(server.url).signIn(email)),
    calendar: (await claimant.fetch(calendar.path)).ok,
    invitation: !(await refusalOf(claimant.api.accounts.describeLink.query({ token }))),
  });
  return Object.assign(claimant, { waysIn });
}
const ALL = { session: true, password: true, calendar: true, invitation: true };
const NONE = { session: false, password: false, calendar: false, invitation: false };

/** Follows the redirects to the provider and back. Returns who that signed in, or why nobody. */
async function throughInstitution(idToken, userinfo = {}, visitor = new Visitor(server.url)) {
  provider.service
    .removeAllListeners()
    .on('beforeTokenSigning', ({ payload }) => Object.assign(payload, idToken))
    .on('beforeUserinfo', (response) => (response.body = { sub: idToken.sub, ...userinfo }));
  const callback = (
    await fetch(await visitor.auth('signin/institution'), { redirect: 'manual' })
  ).headers.get('location');
  expect(callback).toContain(`${server.url}/api/auth/callback/institution`);
  const landing = (await visitor.fetch(callback)).headers.get('location');
  return new URL(landing, server.url).searchParams.get('error') ?? visitor.api.accounts.me.query();
}

test.for([
  ['NotInvited', vouched('s1', 'stranger@example.edu')],
  ['NoAddress', { sub: 's2', email: null, upn: 'founder@example.edu' }],
  ['Unverified', { sub: 's3', email: 'founder@example.edu', email_verified: false }],
  ['Unverified', { sub: 's4', email: 'founder@example.edu', xms_edov: false }],
  ['VerificationUnknown', { sub: 's5', email: 'founder@example.edu' }],
])('%s is turned away, and the log says why', async ([reason, claims]) => {
  expect(await throughInstitution(claims)).toBe(reason);
  const line = await eventually(() =>
    server
      .output()
      .split('\n')
      .find((text) => text.includes(`"subject":"${claims.sub}"`)),
  );
  expect(JSON.parse(line)).toMatchObject({ reason, advice: expect.any(String) });
});

test.for([
  ['userinfo', {}, { email: 'Userinfo@example.edu', email_verified: true, name: 'Bia' }, 'Bia'],
  ['token', { ...vouched('', 'token@example.edu'), name: 'Caio' }, {}, 'Caio'],
  ['entra', { email: 'entra@example.edu', xms_edov: true }, { email: 'entra@example.edu' }],
  ['nameless', { name: null }, { email: 'nameless@example.edu', email_verified: true, name: null }],
])('someone invited gets in with claims shaped as %s', async ([sub, idToken, userinfo, name]) => {
  const email = `${sub}@example.edu`;
  await invite(email);
  expect(await throughInstitution({ ...idToken, sub }, userinfo)).toMatchObject({
    email,
    name: name ?? email,
    memberships: [{ departmentId, roles: ['professor'] }],
  });
});

test('OIDC_TRUST_EMAIL fills a silence, as AD FS leaves, and overrules no "no"', () => {
  const verdict = (idToken, userinfo, trusts) =>
    identityOf({ idToken: { iss: 'i', sub: 's', ...idToken }, userinfo }, trusts).isVerified;
  const email = 'a@example.edu';
  expect(verdict({ email }, { sub: 's' }, true)).toBe(true);
  expect(verdict({ email, xms_edov: '0' }, { email }, true)).toBe(false);
  expect(verdict({ email }, { email_verified: 'false' }, true)).toBe(false);
  expect(verdict({ email, xms_edov: '1' }, { email: 'b@example.edu' }, false)).toBeUndefined();
});

test('an account and its form follow the subject to a new address, and the old one opens nothing', async () => {
  await invite('ana@example.edu');
  const { id } = await throughInstitution(vouched('ana', 'ana@example.edu'));
  expect(await throughInstitution({ sub: 'ana' })).toMatchObject({ id });
  expect(await throughInstitution(vouched('ana', 'founder@example.edu'))).toMatchObject({
    id,
    email: 'ana@example.edu',
  });
  const ana = new Visitor(server.url);
  expect(await throughInstitution(vouched('ana', 'ribeiro@example.edu'), {}, ana)).toMatchObject({
    id,
    email: 'ribeiro@example.edu',
  });
  expect(
    await keyOf(ana.api.answers.form.query({ termId, professorId: 'professor-1' })),
  ).toBeUndefined();
  expect(await throughInstitution(vouched('another', 'ana@example.edu'))).toBe('NotInvited');
});

test('an address given to another subject opens nothing until the operator decides', async () => {
  const email = 'silva@example.edu';
  const operator = (command) => horarium(['admin', command, email, '--data', server.data]).status;
  await invite(email);
  const { id } = await throughInstitution(vouched('first', email));
  await invite(email, physics);
  expect(await throughInstitution(vouched('second', email))).toBe('AddressTaken');
  await admin.api.accounts.requestPasswordReset.mutate({ email });
  expect(linkIn(await mail.next(email))).toBe(`${server.url}/sign-in`);
  expect(operator('release')).toBe(0);
  const second = await throughInstitution(vouched('second', email));
  expect(second.memberships).toMatchObject([physics]);
  expect(await throughInstitution(vouched('first', 'emerita@example.edu'))).toMatchObject({
    id,
    email: 'emerita@example.edu',
    memberships: [{ departmentId }],
  });
  expect(operator('unbind')).toBe(0);
  expect(await throughInstitution(vouched('second, made anew', email))).toEqual(second);
});

const OWN = 'the owner’s own password';
test.for(
  Object.entries({
    invitation: async (owner, email, token) => {
      const account = { name: 'Owner', password: OWN };
      await owner.api.accounts.acceptInvitation.mutate({ token, account });
      await owner.signIn(email, OWN);
    },
    reset: async (owner, email, token) => {
      await owner.api.accounts.requestPasswordReset.mutate({ email });
      await owner.api.accounts.resetPassword.mutate({
        token: await mailedToken(email),
        password: OWN,
      });
      await owner.signIn(email, OWN);
      await owner.api.accounts.acceptInvitation.mutate({ token });
    },
    institution: (owner, email) => throughInstitution(vouched(email, email), {}, owner),
  }),
)('the owner arrives by %s, and the claimant keeps no way in', async ([way, arrive]) => {
  const email = `by-${way}@example.edu`;
  const claimant = await claim(email);
  const token = await invite(email, physics);
  expect(await claimant.waysIn()).toEqual(ALL);
  const owner = new Visitor(server.url);
  await arrive(owner, email, token);
  expect((await owner.api.accounts.me.query()).memberships).toHaveLength(2);
  expect((await owner.api.accounts.address.query()).provenBy).not.toBeNull();
  expect(await claimant.waysIn()).toEqual(NONE);
});

test('someone who proves the address while signed in loses nothing', async () => {
  const holder = await claim('holder@example.edu');
  await throughInstitution(vouched('holder', 'holder@example.edu'), {}, holder);
  expect(await holder.api.accounts.address.query()).toEqual({ provenBy: 'institution' });
  expect(await holder.waysIn()).toEqual(ALL);
});

test('no invitation opens a proven account, nor can its address be contested', async () => {
  const token = await invite(admin.email, physics);
  const { accounts } = new Visitor(server.url).api;
  const account = { name: 'X', password: OWN };
  expect(await keyOf(accounts.acceptInvitation.mutate({ token, account }))).toBe(
    'refusals.signInAs',
  );
  expect(await keyOf(accounts.contestAddress.mutate({ token }))).toBe('refusals.notContestable');
});

test('a password that a coordinator could have chosen ends at the next proof', async () => {
  const email = 'dora@example.edu';
  await invite(email);
  const { id: userId } = await throughInstitution(vouched('dora', email));
  await admin.api.people.sendPasswordReset.mutate({ departmentId, userId });
  await admin.api.accounts.resetPassword.mutate({ token: await copiedToken(email), password: OWN });
  expect(await new Visitor(server.url).signIn(email, OWN)).toBeNull();
  await throughInstitution(vouched('dora', email));
  expect(await new Visitor(server.url).signIn(email, OWN)).toBe('credentials');
});

test('a reset beyond a coordinator’s reach works by mail, and cannot be copied', async () => {
  const coordinator = await claim('cora@example.edu');
  const { id: userId } = await admin.api.accounts.me.query();
  await coordinator.api.people.sendPasswordReset.mutate({ departmentId, userId });
  const token = await mailedToken(admin.email);
  expect(await keyOf(copiedToken(admin.email, coordinator))).toBe('refusals.resetBeyondReach');
  expect(await keyOf(admin.api.accounts.describeLink.query({ token }))).toBeUndefined();
});

test('the institution takes up no invitation of a removed coordinator’s', async () => {
  const leaver = await claim('leaver@example.edu');
  const { id: userId } = await leaver.api.accounts.me.query();
  await admin.api.people.setRoles.mutate({ departmentId, userId, roles: [] });
  expect(await throughInstitution(vouched('friend', 'friend-of-leaver@example.edu'))).toBe(
    'NotInvited',
  );
});
