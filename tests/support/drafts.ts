import { randomUUID } from 'node:crypto';

import { upload } from './client';
import { fixture } from './fixtures';

/** A draft of the example that holds a feasible timetable. */
export async function feasibleDraft(coordinator, termId) {
  const file = upload('solved.json', fixture('example-timetable.json'));
  return {
    termId,
    ...(await coordinator.api.drafts.create.mutate({
      termId,
      name: 'Solved',
      source: { from: 'file', file },
    })),
  };
}

/** An edit, not yet sent, that moves a lesson to another slot: one that breaks an essential rule, or one that does not. */
export async function moveOf(coordinator, draft, lessonId, breaks = false) {
  const { revision, answer } = await coordinator.api.drafts.lessonOptions.query({
    ...draft,
    lessonId,
  });
  const { move } = answer.slots.find((option) => (option.move.breach !== null) === breaks);
  return { ...draft, requestId: randomUUID(), baseRevision: revision, placements: move.placements };
}

export async function submit(coordinator, draft, note) {
  const { revision } = await coordinator.api.drafts.get.query(draft);
  return {
    termId: draft.termId,
    ...(await coordinator.api.versions.submit.mutate({ ...draft, revision, note })),
  };
}

/** Takes a draft through approval to publication, as someone who holds both roles. */
export async function publish(admin, draft) {
  const version = await submit(admin, draft);
  await admin.api.versions.review.mutate({ ...version, decision: 'approved' });
  await admin.api.versions.publish.mutate(version);
}
