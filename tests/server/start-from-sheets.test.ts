import { afterAll, beforeAll, expect, test } from 'vitest';
import { asFound } from '../support/as-found';
import { founder, refusalOf, upload } from '../support/client';
import { startServer } from '../support/server';

let server, api, departmentId;
beforeAll(async () => {
  server = await startServer();
  ({ api, departmentId } = await founder(server));
});
afterAll(() => server.dispose());

const filesOf = (files) => Object.entries(files).map(([name, content]) => upload(name, content));

test('a term with an objection is not started', async () => {
  const input = {
    departmentId,
    name: 'Bad',
    files: filesOf({ bad: 'Subject,Class,Size\nSoils,A,many' }),
    choices: {},
  };
  expect((await refusalOf(api.files.startTerm.mutate(input))).code).toBe('BAD_REQUEST');
  expect(await api.terms.list.query({ departmentId })).toEqual([]);
});

test('a question is asked once in a department, and only an import that is made answers it', async () => {
  const input = { departmentId, files: filesOf(asFound('16')), choices: {} };
  const choices = { tables: { 0: { columns: { 1: 'score' } } } };
  await api.files.previewTerm.mutate({ ...input, choices });
  expect((await api.files.previewTerm.mutate(input)).questions).toHaveLength(1);
  const term = await api.files.startTerm.mutate({ ...input, choices, name: 'Scores' });
  const { questions, tables, changed } = await api.files.previewImport.mutate({
    ...input,
    ...term,
  });
  expect([questions, tables[0].columns[1].field, changed]).toEqual([[], 'score', []]);
});

test("times with nights and Saturday replace a term's two-hour week once that is chosen", async () => {
  const term = await api.terms.create.mutate({ departmentId, name: 'Grows' });
  await api.files.import.mutate({
    ...term,
    files: filesOf(asFound('06 06b')),
    choices: {},
    changes: 0,
  });
  const input = { ...term, files: filesOf(asFound('02')), choices: {} };
  expect((await api.files.previewImport.mutate(input)).week).toMatchObject({
    source: 'term',
    isUnfit: true,
  });

  const { draftId } = await api.files.import.mutate({
    ...input,
    choices: { week: 'sheets' },
    changes: 1,
  });
  const { week, lessons } = await api.setup.get.query(term);
  expect([week.days.length, lessons.map(({ duration }) => duration).join('')]).toEqual([
    6,
    '2222222222222222224',
  ]);
  expect((await api.drafts.list.query(term)).map(({ id }) => id)).toEqual(
    expect.arrayContaining([draftId]),
  );
  expect(await api.files.suspects.query(term)).toEqual([{ key: 'sheets.suspects.noStudents' }]);
});
