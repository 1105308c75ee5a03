import {
  COORDINATOR,
  REVIEWERS,
  MEMBERS,
  SIGNED_IN,
  withDates,
  sheets,
  exportOf,
  term,
  department,
  draft,
  version,
  bystander,
} from './scene';

export default {
  'files.template': [COORDINATOR, () => ({ ...term, kind: 'rooms', format: 'csv' })],
  'files.previewImport': [COORDINATOR, sheets],
  'files.import': [COORDINATOR, sheets],
  'files.previewTerm': [COORDINATOR, () => ({ ...sheets(), ...department })],
  'files.startTerm': [COORDINATOR, () => ({ ...sheets(), ...department, name: 'From sheets' })],
  'files.suspects': [REVIEWERS, () => term],
  'files.export': [COORDINATOR, () => exportOf({ from: 'draft', id: draft.draftId })],
  'files.export of a version': [
    REVIEWERS,
    () => exportOf({ from: 'version', id: version.versionId }),
  ],
  'files.export once published': [MEMBERS, () => exportOf({ from: 'published', number: 1 })],
  'files.export with the answers': [
    COORDINATOR,
    () => exportOf({ from: 'published', number: 1 }, 'json'),
  ],
  'files.progress': [SIGNED_IN, () => ({})],
  'files.calendarLinks': [MEMBERS, () => term],
  'files.subscribe': [MEMBERS, withDates],
  'files.revokeCalendarLink of a colleague': [
    COORDINATOR,
    async () => {
      await bystander.api.files.subscribe.mutate(await withDates());
      return { ...term, linkId: (await bystander.api.files.calendarLinks.query(term))[0].id };
    },
  ],
};
