import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { horarium } from '../support/cli';
import { PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { member, staffedDepartment } from '../support/department';
import { startServer } from '../support/server';

let server, admin, coordinator, outsider, departmentId;
beforeAll(async () => {
  server = await startServer();
  ({ admin, coordinator, outsider, departmentId } = await staffedDepartment(server));
});
afterAll(() => server.dispose());

const keyOf = async (call) => (await refusalOf(call))?.sentence.key;
const invite = async (email) =>
  tokenOf(
    (
      await coordinator.api.people.invite.mutate({
        departmentId,
        invitees: [{ email }],
        roles: ['professor'],
      })
    )[0].path,
  );

test('an invitation works once, even when it is used twice at the same moment', async () => {
  const input = {
    token: await invite('once@example.edu'),
    account: { name: 'Once', password: PASSWORD },
  };
  const keys = await Promise.all(
    [1, 2].map(() => keyOf(new Visitor(server.url).api.accounts.acceptInvitation.mutate(input))),
  );
  expect(new Set(keys)).toEqual(new Set([undefined, 'refusals.deadLink']));
});

test('an invitation never opens an account that exists; its owner accepts it, and is then in both departments', async () => {
  const token = await invite(outsider.email);
  expect(
    await keyOf(
      coordinator.api.accounts.acceptInvitation.mutate({
        token,
        account: { name: 'X', password: 'chosen by the coordinator' },
      }),
    ),
  ).toBe('refusals.signInAs');
  await outsider.api.accounts.acceptInvitation.mutate({ token });
  expect(
    (await outsider.api.accounts.me.query()).memberships.map(
      ({ departmentName }) => departmentName,
    ),
  ).toEqual(['Computing', 'Physics']);
});

test('a coordinator gets no reset link for someone with access beyond their own', async () => {
  for (const userId of [outsider.userId, (await admin.api.accounts.me.query()).id]) {
    expect(
      await keyOf(coordinator.api.people.sendPasswordReset.mutate({ departmentId, userId })),
    ).toBe('refusals.resetBeyondReach');
  }
});

test('removing someone ends their access and their socket at once', async () => {
  const leaver = await member(admin, departmentId, 'Leo', ['coordinator']);
  const { socket } = await leaver.listen();
  const dropped = once(socket, 'disconnect');
  await coordinator.api.people.setRoles.mutate({ departmentId, userId: leaver.userId, roles: [] });
  expect(await keyOf(leaver.api.terms.list.query({ departmentId }))).toBe('refusals.notFound');
  await dropped;
});

const resetLinkFor = async ({ userId }, from = coordinator) => ({
  token: tokenOf((await from.api.people.sendPasswordReset.mutate({ departmentId, userId })).path),
  password: 'chosen by the coordinator',
});
const inviteToPhysics = async (email) => ({
  token: tokenOf(
    (
      await outsider.api.people.invite.mutate({
        departmentId: outsider.departmentId,
        invitees: [{ email }],
        roles: ['coordinator'],
      })
    )[0].path,
  ),
});

test('a kept reset link dies when its account gains another department, or the installation', async () => {
  const rita = await member(admin, departmentId, 'Rita', ['professor']);
  const rui = await member(admin, departmentId, 'Rui', ['professor']);
  const kept = [await resetLinkFor(rita), await resetLinkFor(rui)];
  await rita.api.accounts.acceptInvitation.mutate(await inviteToPhysics(rita.email));
  expect(horarium(['admin', 'promote', rui.email, '--data', server.data])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Nobody has shown'),
  });
  for (const link of kept)
    expect(await keyOf(coordinator.api.accounts.resetPassword.mutate(link))).toBe(
      'refusals.deadLink',
    );
});

test('a removed coordinator’s links die, and lend no role to a new invitation', async () => {
  const leaver = await member(admin, departmentId, 'Lia', ['coordinator']);
  const reset = await resetLinkFor(
    await member(admin, departmentId, 'Rosa', ['professor']),
    leaver,
  );
  const email = 'lia.again@example.edu';
  const [{ path }] = await leaver.api.people.invite.mutate({
    departmentId,
    invitees: [{ email }],
    roles: ['coordinator'],
  });
  const invitation = { token: tokenOf(path), account: { name: 'Lia', password: PASSWORD } };
  const { accounts } = new Visitor(server.url).api;
  for (const roles of [['professor'], ['coordinator']]) {
    await admin.api.people.setRoles.mutate({ departmentId, userId: leaver.userId, roles });
    expect(await keyOf(accounts.resetPassword.mutate(reset))).toBe('refusals.deadLink');
    expect(await keyOf(accounts.acceptInvitation.mutate(invitation))).toBe('refusals.deadLink');
  }
  const { invitations } = await admin.api.people.list.query({ departmentId });
  expect(invitations).toMatchObject([{ email, state: 'lapsed' }]);
  expect((await accounts.describeLink.query({ token: await invite(email) })).roles).toEqual([
    'professor',
  ]);
});

test('with no mail, an administrator frees a claimed address, and its owner gets nothing of the claimant’s', async () => {
  const claimant = await member(coordinator, departmentId, 'Vera', ['professor']);
  const link = await inviteToPhysics(claimant.email);
  const owner = new Visitor(server.url);
  const accept = () =>
    keyOf(
      owner.api.accounts.acceptInvitation.mutate({
        ...link,
        account: { name: 'The real Vera', password: 'her own password' },
      }),
    );
  for (const decision of ['dismiss', 'release']) {
    await owner.api.accounts.contestAddress.mutate(link);
    expect(await accept()).toBe('refusals.signInAs');
    expect(await keyOf(claimant.api.accounts.me.query())).toBeUndefined();
    const [{ invitationId, ...contest }] = await admin.api.accounts.contests.query();
    expect(contest).toMatchObject({
      departmentName: 'Physics',
      holder: { name: 'Vera', departmentNames: ['Computing'] },
    });
    await admin.api.accounts.settleContest.mutate({ invitationId, decision });
    expect(await admin.api.accounts.contests.query()).toEqual([]);
  }
  expect(await accept()).toBeUndefined();
  await owner.signIn(claimant.email, 'her own password');
  expect((await owner.api.accounts.me.query()).memberships).toMatchObject([
    { departmentName: 'Physics' },
  ]);
  expect(await keyOf(claimant.api.accounts.me.query())).toBe('refusals.signedOut');
  expect(await claimant.signIn(claimant.email)).toBe('credentials');
});

test('a sign-in that is under way does not outlive the operator’s link', async () => {
  const claimant = await member(coordinator, departmentId, 'Zeca', ['professor']);
  const { stdout } = horarium(['admin', 'reset-password', claimant.email, '--data', server.data]);
  const visitors = Array.from({ length: 6 }, () => new Visitor(server.url));
  await Promise.all([
    ...visitors.map((visitor) => visitor.signIn(claimant.email)),
    admin.api.accounts.resetPassword.mutate({
      token: tokenOf(stdout.trim()),
      password: 'the owner’s password',
    }),
  ]);
  for (const visitor of [claimant, ...visitors])
    expect(await keyOf(visitor.api.accounts.me.query())).toBe('refusals.signedOut');
});

test('a department keeps a coordinator', async () => {
  const own = await admin.api.departments.create.mutate({ name: 'Alone', timeZone: 'UTC' });
  const { id: userId } = await admin.api.accounts.me.query();
  expect(
    await keyOf(admin.api.people.setRoles.mutate({ ...own, userId, roles: ['approver'] })),
  ).toBe('refusals.lastCoordinator');
});

test('a new password, by link or by hand, ends every session and socket', async () => {
  const person = await member(admin, departmentId, 'Paula', ['professor']);
  const { socket } = await person.listen();
  const dropped = once(socket, 'disconnect');
  const { path } = await coordinator.api.people.sendPasswordReset.mutate({
    departmentId,
    userId: person.userId,
  });
  await new Visitor(server.url).api.accounts.resetPassword.mutate({
    token: tokenOf(path),
    password: 'the second password',
  });
  await dropped;
  expect(await keyOf(person.api.accounts.me.query())).toBe('refusals.signedOut');
  expect(await person.signIn(person.email)).toBe('credentials');
  expect(await person.signIn(person.email, 'the second password')).toBeNull();
  await person.api.accounts.changePassword.mutate({
    current: 'the second password',
    password: 'the third password',
  });
  expect(await keyOf(person.api.accounts.me.query())).toBe('refusals.signedOut');
});

test('guessing is cut off, whatever address the caller claims; horarium admin lets the owner back in', async () => {
  const person = await member(admin, departmentId, 'Gui', ['professor']);
  const guess = (attempt, password) =>
    new Visitor(server.url, {
      'x-forwarded-for': `192.0.2.${attempt}`,
      'x-horarium-client': `${attempt}`,
    }).signIn(person.email, password);
  for (let attempt = 0; attempt < 8; attempt++)
    expect(await guess(attempt, 'wrong')).toBe('credentials');
  expect(await guess(9, PASSWORD)).toBe('too-many');
  expect(await new Visitor(server.url).signIn(coordinator.email)).toBeNull();

  const { stdout } = horarium(['admin', 'reset-password', person.email, '--data', server.data]);
  await person.api.accounts.resetPassword.mutate({
    token: tokenOf(stdout.trim()),
    password: 'back in at last',
  });
  expect(await guess(10, 'back in at last')).toBeNull();
});

test('horarium admin works with the server stopped, and gives a department a new coordinator', async () => {
  await server.stop();
  expect(horarium(['admin', 'list', '--data', server.data]).stdout).toContain(
    'cora@example.edu: coordinator',
  );
  expect(
    horarium(['admin', 'invite', 'a@example.edu', 'Chemistry', '--data', server.data]),
  ).toMatchObject({ status: 2, stderr: expect.stringContaining('No department') });
  const { stdout } = horarium([
    'admin',
    'invite',
    'heir@example.edu',
    'computing',
    '--data',
    server.data,
  ]);
  server = await startServer({ data: server.data });
  expect(
    await new Visitor(server.url).api.accounts.describeLink.query({
      token: tokenOf(stdout.trim()),
    }),
  ).toMatchObject({ departmentName: 'Computing', roles: ['coordinator'] });
});
