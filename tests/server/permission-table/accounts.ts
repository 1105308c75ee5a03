import { PASSWORD } from '../../support/client';
import { COORDINATOR, SIGNED_IN, ANYONE, withLink, admin, department, bystander } from './scene';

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
