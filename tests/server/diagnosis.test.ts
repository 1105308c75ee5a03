import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { founder, refusalOf, upload } from '../support/client';
import { THREE_DAYS } from '../support/impossible';
import { startServer } from '../support/server';
import { departmentWith } from '../support/spoilt-department';

let server, api, about, departmentId;
beforeAll(async () => {
  server = await startServer();
  const coordinator = await founder(server);
  ({ api, departmentId } = coordinator);
  const file = upload('term.json', THREE_DAYS);
  const { termId } = await api.terms.import.mutate({
    departmentId,
    file,
  });
  about = { termId, revision: (await api.diagnosis.reasons.query({ termId })).revision };
});
afterAll(() => server.dispose());

test.each([
  ['giving up the rule against clashes', 'rule-0', null, { by: 'tier' }],
  ['someone whom the rule does not cover', 'rule-2', ['Red'], { by: 'tier' }],
  ['a limit beyond its range', 'rule-2', null, { by: 'limit', steps: 100 }],
  [
    'slots for a rule that has none',
    'rule-2',
    null,
    { by: 'slots', slots: [{ day: 'Mon', period: '1' }] },
  ],
])('%s is refused', async (_, ruleId, memberIds, how) => {
  const easings = [{ ruleId, memberIds, how }];
  const { sentence } = await refusalOf(api.diagnosis.relax.mutate({ ...about, easings }));
  expect(sentence.key).toBe('diagnosis.unsuited');
});

test('a relaxation is applied once: a second click finds the term changed', async () => {
  const [{ easings }] = (await api.diagnosis.get.query(about)).relaxations;
  await api.diagnosis.relax.mutate({ ...about, easings });
  expect((await api.diagnosis.reasons.query(about)).reasons).toEqual([]);
  const { code } = await refusalOf(api.diagnosis.relax.mutate({ ...about, easings }));
  expect(code).toBe('CONFLICT');
});

async function imported(term) {
  const file = upload(
    'term.json',
    JSON.stringify({ format: 'horarium', version: 1, problem: term }),
  );
  const { termId } = await api.terms.import.mutate({ departmentId, file });
  const { revision, reasons } = await api.diagnosis.reasons.query({ termId });
  return { asked: { termId, revision }, reasons };
}

test('a fact is eased in its own field, and not by its tier for one class', async () => {
  const { asked, reasons } = await imported(
    departmentWith({ classes: { 'dcc102-t01': { seats: 70 } } }),
  );
  const [{ ruleIds, holders }] = reasons[0].requirements;
  expect(holders).toEqual([{ of: 'classes', id: 'dcc102-t01', name: 'Discrete Mathematics T01' }]);
  const ease = (how) =>
    api.diagnosis.relax.mutate({
      ...asked,
      easings: [{ ruleId: ruleIds[0], memberIds: ['dcc102-t01'], how }],
    });
  for (const how of [{ by: 'tier' }, { by: 'emptying' }, { by: 'limit', steps: 200 }])
    expect((await refusalOf(ease(how))).sentence.key).toBe('diagnosis.unsuited');
  await ease({ by: 'limit', steps: 10 });
  expect((await api.diagnosis.reasons.query(asked)).reasons).toEqual([]);
});

test('classes are marked “to be hired” in one step, unless their professors are named', async () => {
  const away = { active: false };
  const { asked, reasons } = await imported(
    departmentWith({ professors: { ana: away, bruno: away, carla: away } }),
  );
  expect(reasons).toHaveLength(1);
  const mark = (classIds) => api.diagnosis.markVacancies.mutate({ ...asked, classIds });
  expect((await refusalOf(mark(['ppg801-t01']))).sentence.key).toBe('diagnosis.hiring.unsuited');
  await mark(['dcc102-t02', 'dcc901-t02']);
  expect((await api.diagnosis.reasons.query(asked)).reasons).toEqual([]);
});

test('a second chosen professor is set by an edit, kept by one that does not mention them, and undone', async () => {
  const shares = [null, null].map((professorId) => ({ professorId, hours: 2 }));
  const { asked } = await imported(departmentWith({ classes: { 'dcc102-t01': { shares } } }));
  const { termId } = asked;
  const draft = {
    termId,
    ...(await api.drafts.create.mutate({ termId, name: 'New', source: { from: 'nothing' } })),
  };
  const send = (baseRevision, placements) =>
    api.drafts.edit.mutate({
      ...draft,
      requestId: randomUUID(),
      baseRevision,
      placements,
      confirmed: true,
    });
  const seatsNow = async () =>
    (await api.drafts.classOptions.query({ ...draft, classId: 'dcc102-t01' })).answer.seats;
  const holders = async () => (await seatsNow()).map(({ professorId }) => professorId);

  const [, second] = await seatsNow();
  await send(0, second.candidates.find(({ professorId }) => professorId === 'bruno').placements);
  await send(
    1,
    second.lessonIds.map((lessonId) => ({ lessonId, professorId: 'ana' })),
  );
  expect(await holders()).toEqual(['ana', 'bruno']);
  for (const revision of [2, 1])
    await api.drafts.reverse.mutate({ ...draft, requestId: randomUUID(), kind: 'undo', revision });
  expect(await holders()).toEqual([null, null]);
});
