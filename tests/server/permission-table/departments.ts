import { COORDINATOR, REVIEWERS, department, people } from './scene';

export default {
  'departments.get': [COORDINATOR, () => department],
  'departments.auditTrail': [REVIEWERS, () => department],
  'departments.secondPerson': [REVIEWERS, () => department],
  'departments.setSecondPerson': [REVIEWERS, () => ({ ...department, isRequired: false })],
  'departments.vouch': [
    REVIEWERS,
    () => ({ ...department, userId: people.approver.userId }),
    'refusals.notSignatory',
  ],
  'departments.create': [[], () => ({ name: 'Mine', timeZone: 'UTC' })],
  'departments.update': [
    COORDINATOR,
    () => ({ ...department, name: 'Computing', timeZone: 'UTC' }),
  ],
};
