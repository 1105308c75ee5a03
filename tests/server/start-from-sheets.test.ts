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
  const first = await api.files.import.mutate({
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
  const timesIn = async (draft) => {
    const { file } = await api.files.export.query({
      ...term,
      source: { from: 'draft', id: draft.draftId },
      format: 'csv',
    });
    return Buffer.from(file.base64, 'base64').toString();
  };
  expect(await timesIn(first)).toMatch(/Saneamento,A,1,,Tuesday,10:00/);
  expect(await timesIn({ draftId })).toMatch(/Custos,01,1,,Saturday,08:00/);
  const mornings = filesOf({
    periods: 'Início;Fim\n08:00;09:00\n09:00;10:00\n10:00;11:00\n11:00;12:00',
  });
  await api.files.import.mutate({ ...term, files: mornings, choices: {}, changes: 1 });
  expect(await timesIn(first)).toMatch(/Hidráulica,A,1,,,,/);
  expect(await api.files.suspects.query(term)).toEqual([{ key: 'sheets.suspects.noStudents' }]);
});
