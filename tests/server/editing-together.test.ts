import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { refusalOf } from '../support/client';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, moveOf } from '../support/drafts';
import { startServer } from '../support/server';
import { say } from '../support/terms';

let server, admin, coordinator, departmentId, termId, api;
beforeAll(async () => {
  server = await startServer();
  ({ admin, coordinator, departmentId } = await staffedDepartment(server));
  ({ api } = coordinator);
});
beforeEach(async () => {
  termId = await exampleWithAna(coordinator, departmentId);
});
afterAll(() => server.dispose());

const wordsOf = async (call) => say((await refusalOf(call))?.sentence ?? { key: 'ui.saved' });

describe('editing together', () => {
  let draft;
  beforeEach(async () => {
    draft = await feasibleDraft(coordinator, termId);
  });
  const reverse = (who, kind, revision, requestId = randomUUID()) =>
    who.api.drafts.reverse.mutate({ ...draft, requestId, kind, revision });
  const state = () => api.drafts.get.query(draft);

  test('edits to different lessons both stand; a stale edit to the same one is refused, naming who came first', async () => {
    const [mine, theirs, late] = [
      await moveOf(coordinator, draft, 'society-1.1'),
      await moveOf(admin, draft, 'mining-1.1'),
      await moveOf(admin, draft, 'society-1.1', true),
    ];
    await Promise.all([
      api.drafts.edit.mutate({ ...mine, confirmed: true }),
      admin.api.drafts.edit.mutate({ ...theirs, confirmed: true }),
    ]);
    expect((await state()).timetable.placements).toEqual(
      expect.arrayContaining([...mine.placements, ...theirs.placements]),
    );
    expect(await wordsOf(admin.api.drafts.edit.mutate(late))).toMatch(
      /^Your edit was not made: Cora changed Computing and Society \(1\/2\)/,
    );
  });

  test('a request sent twice applies once', async () => {
    const edit = await moveOf(coordinator, draft, 'society-1.1');
    await Promise.all([api.drafts.edit.mutate(edit), api.drafts.edit.mutate(edit)]);
    const requestId = randomUUID();
    await Promise.all([
      reverse(coordinator, 'undo', 1, requestId),
      reverse(coordinator, 'undo', 1, requestId),
    ]);
    await api.drafts.edit.mutate(edit);
    expect((await state()).history.map(({ kind }) => kind)).toEqual(['undo', 'edit']);
  });

  test('breaking an essential rule needs confirming', async () => {
    const edit = await moveOf(coordinator, draft, 'society-1.1', true);
    expect((await api.drafts.edit.mutate(edit)).breaches).not.toEqual([]);
    expect((await state()).revision).toBe(0);
    await api.drafts.edit.mutate({ ...edit, confirmed: true });
    expect((await state()).report.score.feasible).toBe(false);
  });

  test("undo and redo retrace one's own edits, and never erase someone else's", async () => {
    const original = (await state()).timetable;
    for (let time = 0; time < 2; time++)
      await api.drafts.edit.mutate(await moveOf(coordinator, draft, 'society-1.1'));
    const edited = (await state()).timetable;
    for (const kind of ['undo', 'undo']) await reverse(coordinator, kind, (await state())[kind]);
    expect(await state()).toMatchObject({ timetable: original, undo: null });
    for (const kind of ['redo', 'redo']) await reverse(coordinator, kind, (await state())[kind]);
    expect(await state()).toMatchObject({ timetable: edited, redo: null });

    await admin.api.drafts.edit.mutate({
      ...(await moveOf(admin, draft, 'society-1.1', true)),
      confirmed: true,
    });
    expect(await wordsOf(reverse(coordinator, 'undo', 2))).toMatch(
      /erase a later edit by Fernanda/,
    );
    expect(await refusalOf(reverse(coordinator, 'undo', 7))).toMatchObject({ code: 'NOT_FOUND' });
  });
});
