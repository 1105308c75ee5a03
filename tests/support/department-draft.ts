import { upload } from './client';
import { fixture } from './fixtures';

/** The second example with a feasible draft, and Ana Souza tied to the account of ana@example.edu. */
export async function departmentDraft(coordinator, departmentId) {
  const { termId } = await coordinator.api.terms.openExample.mutate({
    departmentId,
    example: 'department',
  });
  const items = [{ id: 'ana', name: 'Ana Souza', email: 'ana@example.edu' }];
  await coordinator.api.setup.saveItems.mutate({
    termId,
    list: { collection: 'professors', items },
  });
  const source = {
    from: 'file',
    file: upload('solved.json', fixture('department-timetable.json')),
  };
  return {
    termId,
    ...(await coordinator.api.drafts.create.mutate({ termId, name: 'Solved', source })),
  };
}
