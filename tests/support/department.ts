import { horarium } from './cli';
import { founder, PASSWORD, tokenOf, Visitor } from './client';

/** Invites someone and signs them in, on a server with no mail. */
export async function member(inviter, departmentId, name, roles) {
  const email = `${name.toLowerCase()}@example.edu`;
  const [{ path }] = await inviter.api.people.invite.mutate({
    departmentId,
    invitees: [{ email }],
    roles,
  });
  const visitor = new Visitor(inviter.url);
  await visitor.api.accounts.acceptInvitation.mutate({
    token: tokenOf(path),
    account: { name, password: PASSWORD },
  });
  await visitor.signIn(email);
  return Object.assign(visitor, { email, userId: (await visitor.api.accounts.me.query()).id });
}

/** Confirms a member's address with the operator's link, as on a server with no mail. */
export async function confirmAddress({ data }, visitor, env = {}) {
  const { stdout } = horarium(['admin', 'reset-password', visitor.email, '--data', data], env);
  const token = tokenOf(stdout.trim());
  await visitor.api.accounts.resetPassword.mutate({ token, password: PASSWORD });
  await visitor.signIn(visitor.email);
}

/** A department with one person in each role alone, and the coordinator of another department. */
export async function staffedDepartment(server) {
  const admin = await founder(server);
  const { departmentId } = admin;
  const other = await admin.api.departments.create.mutate({ name: 'Physics', timeZone: 'UTC' });
  return {
    departmentId,
    admin,
    coordinator: await member(admin, departmentId, 'Cora', ['coordinator']),
    professor: await member(admin, departmentId, 'Ana', ['professor']),
    approver: await member(admin, departmentId, 'Aldo', ['approver']),
    outsider: Object.assign(
      await member(admin, other.departmentId, 'Otto', ['coordinator', 'professor', 'approver']),
      other,
    ),
  };
}

/** The example, with its first professor tied to the account of ana@example.edu. */
export async function exampleWithAna(coordinator, departmentId) {
  const { termId } = await coordinator.api.terms.openExample.mutate({ departmentId });
  await coordinator.api.setup.saveItems.mutate({
    termId,
    list: {
      collection: 'professors',
      items: [{ id: 'professor-1', name: 'Ana Ribeiro', email: 'ana@example.edu' }],
    },
  });
  return termId;
}
