import { COORDINATOR, REVIEWERS, department } from './scene';

export default {
  'departments.get': [COORDINATOR, () => department],
  'departments.auditTrail': [REVIEWERS, () => department],
  'departments.create': [[], () => ({ name: 'Mine', timeZone: 'UTC' })],
  'departments.update': [
    COORDINATOR,
    () => ({ ...department, name: 'Computing', timeZone: 'UTC' }),
  ],
};
