import { randomUUID } from 'node:crypto';
import { COORDINATOR, spareDraft, edit, people, term, draft } from './scene';

export default {
  'drafts.list': [COORDINATOR, () => term],
  'drafts.get': [COORDINATOR, () => draft],
  'drafts.compare': [COORDINATOR, () => ({ ...draft, otherId: draft.draftId })],
  'drafts.create': [
    COORDINATOR,
    () => ({ ...term, name: 'Copy', source: { from: 'draft', id: draft.draftId } }),
  ],
  'drafts.rename': [COORDINATOR, () => ({ ...draft, name: 'Renamed' })],
  'drafts.delete': [COORDINATOR, spareDraft],
  'drafts.acknowledgeRescore': [COORDINATOR, () => draft],
  'drafts.lessonOptions': [COORDINATOR, () => ({ ...draft, lessonId: 'logic-1.1' })],
  'drafts.classOptions': [COORDINATOR, () => ({ ...draft, classId: 'logic-1' })],
  'drafts.groupOptions': [COORDINATOR, () => ({ ...draft, lessonIds: ['logic-1.1'] })],
  'drafts.tryEdit': [COORDINATOR, () => ({ ...draft, placements: [] })],
  'drafts.suggest': [COORDINATOR, () => ({ ...draft, subject: { lessonId: 'logic-1.1' } })],
  'drafts.whyNot': [
    COORDINATOR,
    () => ({ ...draft, wish: { lessonId: 'logic-1.1', professorId: 'professor-3' } }),
  ],
  'drafts.repair': [COORDINATOR, () => draft],
  'drafts.edit': [COORDINATOR, async () => edit(await spareDraft())],
  'drafts.reverse': [
    COORDINATOR,
    async () => {
      const target = await spareDraft();
      await people.coordinator.api.drafts.edit.mutate(edit(target));
      return { ...target, requestId: randomUUID(), kind: 'undo', revision: 1 };
    },
  ],
  'drafts.present': [COORDINATOR, () => ({ ...draft, tabId: randomUUID(), lessonId: null })],
};
