import { afterAll, beforeAll, expect, test } from 'vitest';
import { founder, refusalOf, upload } from '../support/client';
import { THREE_DAYS } from '../support/impossible';
import { startServer } from '../support/server';

let server, api, about;
beforeAll(async () => {
  server = await startServer();
  const coordinator = await founder(server);
  api = coordinator.api;
  const file = upload('term.json', THREE_DAYS);
  const { termId } = await api.terms.import.mutate({
    departmentId: coordinator.departmentId,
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
