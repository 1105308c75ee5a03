import { admin, ANYONE, COORDINATOR, department } from './scene';

const NAMED = () => ({ ...department, name: 'SIGAA' });

/** For each address under /api/v1: who may read it. The other token is another department's. */
export const ADDRESSES = {
  '/openapi.json': [...ANYONE, 'token', 'other token', 'revoked token'],
  '/terms': ['token', 'other token'],
  '/terms/{termId}/timetable': ['token'],
  '/terms/{termId}/workload': ['token'],
};

export default {
  'integration.tokens': [COORDINATOR, () => department],
  'integration.createToken': [COORDINATOR, NAMED],
  'integration.revokeToken': [
    COORDINATOR,
    async () => ({ ...department, ...(await admin.integration.createToken.mutate(NAMED())) }),
  ],
};
