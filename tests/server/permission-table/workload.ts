import { COORDINATOR, draft, MEMBERS, REVIEWERS, run, term, version } from './scene';

const ofDraft = () => ({ ...term, source: { from: 'draft', id: draft.draftId }, format: 'xlsx' });
const ofVersion = () => ({ ...ofDraft(), source: { from: 'version', id: version.versionId } });

export default {
  'workload.get': [COORDINATOR, ofDraft],
  'workload.get of a version': [REVIEWERS, ofVersion],
  'workload.export': [COORDINATOR, ofDraft],
  'workload.export of a version': [REVIEWERS, ofVersion],
  'runs.alternatives': [COORDINATOR, () => run],
  'workload.own': [MEMBERS, () => term],
};
