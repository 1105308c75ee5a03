import { upload } from '../../support/client';
import { fixture } from '../../support/fixtures';
import { COORDINATOR, MEMBERS, spareTerm, admin, department, term } from './scene';

export default {
  'terms.list': [MEMBERS, () => department],
  'terms.get': [MEMBERS, () => term],
  'terms.progress': [COORDINATOR, () => term],
  'terms.create': [COORDINATOR, () => ({ ...department, name: 'New' })],
  'terms.copy': [COORDINATOR, () => ({ ...term, name: 'Copy' })],
  'terms.import': [
    COORDINATOR,
    () => ({ ...department, file: upload('a.xml', fixture('small.m-fet.xml')) }),
  ],
  'terms.openExample': [COORDINATOR, () => department],
  'terms.delete': [COORDINATOR, spareTerm],
  'terms.inUse': [COORDINATOR, () => term],
  'terms.deletions': [COORDINATOR, () => department],
  'terms.restore': [COORDINATOR, async () => admin.terms.delete.mutate(await spareTerm())],
  'setup.get': [COORDINATOR, () => term],
  'setup.saveDetails': [
    COORDINATOR,
    async () => ({
      ...term,
      details: { name: 'Renamed' },
      week: (await admin.setup.get.query(term)).week,
    }),
  ],
  'setup.saveScoring': [
    COORDINATOR,
    () => ({ ...term, weights: { essential: 60, important: 20, desirable: 1, preference: 20 } }),
  ],
  'setup.saveItems': [
    COORDINATOR,
    () => ({ ...term, list: { collection: 'tags', items: [{ name: 'Evening' }] } }),
  ],
  'setup.saveClass': [
    COORDINATOR,
    async () => ({ ...(await spareTerm()), offering: { subjectId: 'logic' }, lessons: [{}] }),
  ],
  'setup.saveRows': [
    COORDINATOR,
    () => ({ ...term, rows: { tags: [{ id: 'late', name: 'Late' }] }, base: { rows: {} } }),
  ],
  'setup.deleteItem': [
    COORDINATOR,
    async () => ({ ...(await spareTerm()), collection: 'classes', id: 'logic-1' }),
  ],
  'rules.list': [COORDINATOR, () => term],
  'rules.missing': [COORDINATOR, () => term],
  'rules.save': [
    COORDINATOR,
    () => ({
      ...term,
      rule: {
        kind: 'max-days',
        scope: { of: 'professors' },
        params: { days: 5 },
        tier: 'desirable',
      },
    }),
  ],
  'rules.delete': [COORDINATOR, async () => ({ ...(await spareTerm()), ruleId: 'rule-2' })],
  'rules.addPreset': [COORDINATOR, () => ({ ...term, preset: { name: 'usual' } })],
};
