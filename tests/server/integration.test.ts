import { afterAll, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import { founder, refusalOf, upload } from '../support/client';
import { publish } from '../support/drafts';
import { startServer } from '../support/server';

const SECRET = 'Dialysis';
const period = (id, startsAt, endsAt) => ({ id, name: startsAt, startsAt, endsAt });
const TERM = {
  version: 1,
  name: '2027.1',
  note: SECRET,
  startsOn: '2027-03-01',
  endsOn: '2027-03-31',
  holidays: [{ name: SECRET, from: '2027-03-15', to: '2027-03-15' }],
  week: {
    days: ['Monday', 'Wednesday'].map((name) => ({ id: name, name })),
    periods: [period('p1', '08:00', '09:00'), period('p2', '09:00', '10:00')],
  },
  contracts: [{ id: 'full', name: '40h', mostHours: 12 }],
  subjects: [{ id: 'logic', name: 'Logic', code: 'DCC101', note: SECRET }],
  professors: [
    {
      id: 'ana',
      name: 'Ana',
      email: 'ana@example.edu',
      note: SECRET,
      contractId: 'full',
      reductions: [{ name: SECRET, hours: 4 }],
      preferences: [{ subjectId: 'logic', level: 'very-low' }],
    },
  ],
  studentSets: [{ id: 'first', name: 'First year', note: SECRET }],
  rooms: [{ id: 'lab', name: 'Lab', capacity: 40, note: SECRET }],
  classes: [
    { id: 't1', name: 'T01', subjectId: 'logic', outsideId: '7701', weeks: 'odd', note: SECRET },
  ],
  lessons: [
    {
      id: 'l1',
      classId: 't1',
      duration: 2,
      studentSetIds: ['first'],
      needsRoom: true,
      note: SECRET,
    },
  ],
  rules: [
    { id: 'clashes', kind: 'no-clashes', tier: 'essential', scope: { of: 'everyone' } },
    {
      id: 'away',
      kind: 'unavailable',
      tier: 'essential',
      scope: { of: 'professors', ids: ['ana'] },
      params: { label: SECRET, slots: [{ day: 'Wednesday', period: 'p1' }] },
    },
  ],
};

let server, admin, department, termId, token, openApi;

const get = (path, headers = {}, method = 'GET') =>
  fetch(`${server.url}/api/v1${path}`, {
    method,
    headers: { authorization: `Bearer ${token}`, ...headers },
  });

/** Reads an address, and holds the answer to what the served OpenAPI document says of it. */
async function read(address, { query = '', headers = {}, status = 200 } = {}) {
  const response = await get(address.replace('{termId}', termId) + query, headers);
  expect(response.status).toBe(status);
  const { content } = openApi.paths[address].get.responses[status];
  const name = content[response.headers.get('content-type')].schema.$ref.split('/').at(-1);
  const closed = JSON.parse(JSON.stringify(openApi.components.schemas[name]), (_, part) =>
    part?.type === 'object' ? { ...part, additionalProperties: false } : part,
  );
  return z.fromJSONSchema(closed).parse(await response.json());
}

async function publishOn(day) {
  const placements = [
    { lessonId: 'l1', start: { day, period: 'p1' }, professorId: 'ana', roomId: 'lab' },
  ];
  const file = upload(
    't.json',
    JSON.stringify({ format: 'horarium', version: 1, problem: TERM, timetable: { placements } }),
  );
  const source = { from: 'file', file };
  const draft = await admin.api.drafts.create.mutate({ termId, name: day, source });
  await publish(admin, { termId, ...draft });
}

beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
  department = { departmentId: admin.departmentId };
  const file = upload(
    'term.json',
    JSON.stringify({ format: 'horarium', version: 1, problem: TERM }),
  );
  ({ termId } = await admin.api.terms.import.mutate({ ...department, file }));
  ({ token } = await admin.api.integration.createToken.mutate({ ...department, name: 'SIGAA' }));
  openApi = await (await fetch(`${server.url}/api/v1/openapi.json`)).json();
});
afterAll(() => server.dispose());

test('nothing is there until a version is published', async () => {
  expect((await read('/terms')).terms).toEqual([]);
  await read('/terms/{termId}/timetable', { status: 404 });
  await publishOn('Monday');
  expect(await read('/terms')).toMatchObject({
    department: { name: 'Computing', timeZone: 'America/Sao_Paulo' },
    terms: [{ id: termId, name: '2027.1', version: 1 }],
  });
});

test('the timetable gives outside ids, clock times and the dates of each lesson', async () => {
  const { classes, professors } = await read('/terms/{termId}/timetable');
  expect(professors).toEqual([{ id: 'ana', name: 'Ana', email: 'ana@example.edu' }]);
  expect(classes).toMatchObject([
    {
      outsideId: '7701',
      codes: ['DCC101'],
      sigaa: { code: '2M12', isGuessed: true },
      lessons: [
        {
          // Odd weeks, but for the holiday on the 15th.
          time: {
            weekday: 1,
            startsAt: '08:00',
            endsAt: '10:00',
            dates: ['2027-03-01', '2027-03-29'],
          },
          professorIds: ['ana'],
          studentSetIds: ['first'],
          roomId: 'lab',
        },
      ],
    },
  ]);
});

test('the workload gives hours and limits', async () => {
  expect((await read('/terms/{termId}/workload')).professors).toMatchObject([
    {
      contract: '40h',
      mostHours: 8,
      reducedHours: 4,
      hours: 1,
      hoursElsewhere: 0,
      duties: [{ outsideId: '7701', classHours: 2, hours: 1 }],
    },
  ]);
});

test.each(['timetable', 'workload'])('the %s holds no note, label or preference', async (name) => {
  const text = await (await get(`/terms/${termId}/${name}`)).text();
  expect(text).toContain('Ana');
  expect(text).not.toMatch(new RegExp(`${SECRET}|very-low`));
});

test('an answer keeps its tag until something in it changes', async () => {
  const path = `/terms/${termId}/timetable`;
  const held = { 'if-none-match': (await get(path)).headers.get('etag') };
  const save = async (changes) => {
    const { classes, lessons } = await admin.api.setup.get.query({ termId });
    const offering = { ...classes[0], ...changes };
    const own = lessons.map(({ classId, ...lesson }) => lesson);
    await admin.api.setup.saveClass.mutate({ termId, offering, lessons: own });
  };
  await save({ name: 'Not yet published' });
  expect((await get(path, held)).status).toBe(304);
  await save({ name: 'T01', outsideId: '8802' });
  const { classes } = await read('/terms/{termId}/timetable', { headers: held });
  expect(classes[0].outsideId).toBe('8802');
});

test('the latest version is served, and an earlier one by its number', async () => {
  await admin.api.rules.delete.mutate({ termId, ruleId: 'away' });
  await publishOn('Wednesday');
  const seen = async (query) => {
    const { term, classes } = await read('/terms/{termId}/timetable', { query });
    return [term.version, classes[0].lessons[0].time.weekday];
  };
  expect(await seen('')).toEqual([2, 3]);
  expect(await seen('?version=1')).toEqual([1, 1]);
  await read('/terms/{termId}/timetable', { query: '?version=3', status: 404 });
});

test('a mistake is answered with its cause', async () => {
  const headers = { 'accept-language': 'pt-BR' };
  const bad = await read('/terms/{termId}/workload', { query: '?version=x', status: 400, headers });
  expect(bad.detail).toBe('A versão deve ser um número inteiro, a partir de 1.');
  const bare = await read('/terms', { headers: { authorization: '' }, status: 401 });
  expect(bare.detail).toContain('Authorization: Bearer');
  expect((await (await get('/terms/2027.1/timetable')).json()).detail).toContain('openapi.json');
  expect((await get('/terms', {}, 'DELETE')).status).toBe(405);
  const unnamed = admin.api.integration.createToken.mutate({ ...department, name: ' ' });
  expect((await refusalOf(unnamed)).code).toBe('BAD_REQUEST');
});

test('a deleted term is gone until it is restored', async () => {
  const { deletionId } = await admin.api.terms.delete.mutate({ termId });
  expect((await read('/terms')).terms).toEqual([]);
  await read('/terms/{termId}/timetable', { status: 404 });
  await admin.api.terms.restore.mutate({ ...department, deletionId });
  await read('/terms/{termId}/timetable');
});

test('a token is never shown again, and stops at once when revoked', async () => {
  const [listed] = await admin.api.integration.tokens.query(department);
  expect(listed).toEqual({
    id: expect.any(String),
    name: 'SIGAA',
    madeBy: 'Fernanda',
    createdAt: expect.any(Date),
    lastUsedAt: expect.any(Date),
  });
  await admin.api.integration.revokeToken.mutate({ ...department, tokenId: listed.id });
  const headers = { 'if-none-match': '*' };
  await read('/terms/{termId}/timetable', { headers, status: 401 });
});
