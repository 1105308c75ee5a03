import { randomUUID } from 'node:crypto';
import { upload } from '../../support/client';
import {
  COORDINATOR,
  spareTerm,
  STRATEGY,
  spareStrategy,
  experimentPlan,
  spareExperiment,
  admin,
  department,
  term,
  draft,
  run,
} from './scene';

export default {
  'runs.list': [COORDINATOR, () => term],
  'runs.get': [COORDINATOR, () => run],
  'runs.start': [COORDINATOR, () => ({ ...term, seconds: 1 })],
  'diagnosis.reasons': [COORDINATOR, () => draft],
  'diagnosis.get': [COORDINATOR, () => ({ ...run, revision: 2 ** 30 }), 'diagnosis.stale'],
  'diagnosis.relax': [
    COORDINATOR,
    async () => {
      const spare = await spareTerm();
      const { revision } = await admin.diagnosis.reasons.query(spare);
      const easing = { ruleId: 'rule-2', memberIds: null, how: { by: 'tier' } };
      return { ...spare, revision, easings: [easing] };
    },
  ],
  'diagnosis.markVacancies': [
    COORDINATOR,
    () => ({ ...term, revision: 2 ** 30, classIds: ['logic-1'] }),
    'diagnosis.stale',
  ],
  'runs.stop': [COORDINATOR, () => run],
  'strategies.list': [COORDINATOR, () => department],
  'strategies.save': [
    COORDINATOR,
    async () => ({ ...(await spareStrategy()), name: randomUUID(), strategy: STRATEGY }),
  ],
  'strategies.delete': [COORDINATOR, spareStrategy],
  'strategies.readFile': [
    COORDINATOR,
    () => ({ ...department, file: upload('s.json', JSON.stringify(STRATEGY)) }),
  ],
  'experiments.list': [COORDINATOR, () => department],
  'experiments.start': [COORDINATOR, experimentPlan],
  'experiments.results': [COORDINATOR, spareExperiment],
  'experiments.export': [COORDINATOR, spareExperiment],
  'experiments.stop': [COORDINATOR, spareExperiment],
  'experiments.delete': [COORDINATOR, spareExperiment],
};
