import pg from 'pg';
import { Cluster } from '@/server/db/embedded/cluster';
import { PASSWORD, tokenOf } from '../../support/client';
import {
  COORDINATOR,
  SIGNED_IN,
  ANYONE,
  withLink,
  admin,
  department,
  bystander,
  people,
  server,
} from './scene';

/** None of the table's callers is one. */
const ADMINISTRATORS_ONLY = [];

async function contested() {
  const { email } = people.outsider;
  const [{ path }] = await admin.people.invite.mutate({
    ...department,
    invitees: [{ email }],
    roles: ['professor'],
  });
  await admin.accounts.contestAddress.mutate({ token: tokenOf(path) });
  const [{ invitationId }] = await admin.accounts.contests.query();
  return { invitationId, decision: 'dismiss' };
}

/** This server has no mail, so the letter is one left from when it had. */
async function letter() {
  const client = new pg.Client(await new Cluster(server.data).runningUrl());
  await client.connect();
  const { rows } = await client.query(
    `insert into outbox (department_id, email, locale, kind, path, state)
     values ($1, 'x@example.edu', 'en', 'reminder', '/', 'failed') returning id`,
    [department.departmentId],
  );
  await client.end();
  return { ...department, letterIds: [rows[0].id] };
}

export default {
  'accounts.me': [SIGNED_IN, () => undefined],
  'accounts.describeLink': [ANYONE, withLink(), 'refusals.deadLink'],
  'accounts.createFirst': [
    ANYONE,
    withLink({
      name: 'X',
      email: 'x@example.edu',
      password: PASSWORD,
      departmentName: 'X',
      timeZone: 'UTC',
    }),
    'refusals.deadLink',
  ],
  'accounts.acceptInvitation': [ANYONE, withLink(), 'refusals.deadLink'],
  'accounts.resetPassword': [ANYONE, withLink({ password: PASSWORD }), 'refusals.deadLink'],
  'accounts.requestPasswordReset': [ANYONE, () => ({ email: 'x@example.edu' }), 'refusals.noMail'],
  'accounts.changePassword': [
    SIGNED_IN,
    () => ({ current: 'wrong', password: PASSWORD }),
    'refusals.wrongCurrentPassword',
  ],
  'accounts.updateProfile': [SIGNED_IN, () => ({ name: 'Renamed', locale: 'en' })],
  'accounts.address': [SIGNED_IN, () => undefined],
  'accounts.contestAddress': [ANYONE, withLink(), 'refusals.deadLink'],
  'accounts.contests': [ADMINISTRATORS_ONLY, () => undefined],
  'accounts.settleContest': [ADMINISTRATORS_ONLY, contested],
  'people.outbox': [COORDINATOR, () => department],
  'people.sendAgain': [COORDINATOR, letter, 'refusals.mailTurnedOff'],
  'people.copyInstead': [COORDINATOR, letter],
  'people.list': [COORDINATOR, () => department],
  'people.invite': [
    COORDINATOR,
    () => ({ ...department, invitees: [{ email: 'new@example.edu' }], roles: ['professor'] }),
  ],
  'people.revokeInvitation': [
    COORDINATOR,
    async () => ({
      ...department,
      invitationId: (await admin.people.list.query(department)).invitations[0].invitationId,
    }),
  ],
  'people.setRoles': [
    COORDINATOR,
    () => ({ ...department, userId: bystander.userId, roles: ['approver'] }),
  ],
  'people.sendPasswordReset': [COORDINATOR, () => ({ ...department, userId: bystander.userId })],
};
