import { afterAll, beforeAll, expect, test } from 'vitest';
import { founder, refusalOf } from '../support/client';
import { startServer } from '../support/server';

let server, api, departmentId;
beforeAll(async () => {
  server = await startServer({ env: { HORARIUM_WORKER: 'false' } });
  ({ api, departmentId } = await founder(server));
});
afterAll(() => server.dispose());

async function newTerm() {
  const term = await api.terms.openExample.mutate({ departmentId, example: 'department' });
  const now = () => api.setup.get.query(term);
  const save = (before, rows, more) =>
    api.setup.saveRows.mutate({ ...term, rows, base: { rows: before }, ...more });
  return { now, save, opened: await now() };
}

test('rows of several tables are saved together or not at all', async () => {
  const { now, save, opened } = await newTerm();
  const rows = {
    subjects: [{ id: 's', name: 'Robotics' }],
    classes: [{ id: 'c', subjectId: 's', fixedRoomId: 'nowhere' }],
    lessons: [{ id: 'l', classId: 'c' }],
  };
  expect((await refusalOf(save({}, rows))).sentence.values.cause.key).toBe('problem.unknownId');
  const twice = { subjects: [...rows.subjects, { id: 's', name: 'Other' }] };
  expect((await refusalOf(save({}, twice))).sentence.key).toBe('problem.repeatedId');
  expect(await now()).toEqual(opened);
  await save({}, { ...rows, classes: [{ id: 'c', subjectId: 's' }] });
  const saved = await now();
  expect([saved.subjects, saved.classes, saved.lessons].map((list) => list.at(-1).id)).toEqual([
    's',
    'c',
    'l',
  ]);
});

test('a field that is left out keeps its value, and a new row never takes the id of another', async () => {
  const { now, save, opened } = await newTerm();
  const { id, name } = opened.rooms[0];
  await save({ rooms: [{ id, name }] }, { rooms: [{ id, name: 'Hall' }] });
  expect((await refusalOf(save({}, { rooms: [{ id, name: 'Another' }] }))).clashes).toHaveLength(1);
  expect((await now()).rooms).toEqual(opened.rooms.with(0, { ...opened.rooms[0], name: 'Hall' }));
});

test('a lesson is not added beside others that have changed meanwhile', async () => {
  const { save, opened } = await newTerm();
  const lessons = opened.lessons.filter(({ classId }) => classId === opened.classes[0].id);
  await save({ lessons }, { lessons: lessons.map((lesson) => ({ ...lesson, studentSetIds: [] })) });
  const adding = save({ lessons }, { lessons: [...lessons, { ...lessons[0], id: 'third' }] });
  expect((await refusalOf(adding)).clashes).toMatchObject([
    { path: ['rows', 'classes', lessons[0].classId, 'lessons'] },
  ]);
});

test('several rows are deleted at once, after a warning, and come back at once', async () => {
  const { now, save, opened } = await newTerm();
  const subjects = opened.subjects.slice(0, 3);
  const { dependents } = await save({ subjects }, {});
  expect(dependents.map(({ key }) => key)).toContain('dependents.classesDeleted');
  expect(await now()).toEqual(opened);
  const { deletionId } = await save({ subjects }, {}, { confirmed: true });
  expect((await now()).subjects).toEqual(opened.subjects.slice(3));
  await api.terms.restore.mutate({ deletionId });
  expect(await now()).toEqual(opened);
});
