import { afterAll, beforeAll, expect, test } from 'vitest';
import { refusalOf, upload, Visitor } from '../support/client';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, moveOf, publish } from '../support/drafts';
import { startServer } from '../support/server';
import { CLASSES, FORMS } from '../support/sheets';

let server, people, api;
beforeAll(async () => {
  server = await startServer();
  people = await staffedDepartment(server);
  api = people.admin.api;
});
afterAll(() => server.dispose());

const filesOf = (files) => Object.entries(files).map(([name, content]) => upload(name, content));
const importInto = (term, files, changes = 0) =>
  api.files.import.mutate({ ...term, files: filesOf(files), choices: {}, changes });

test('an import is all or nothing, and changes nothing when repeated', async () => {
  const term = await api.terms.create.mutate({ departmentId: people.departmentId, name: 'New' });
  const bad = 'Room,Capacity\nA1,many';
  expect((await refusalOf(importInto(term, { CLASSES, bad }))).code).toBe('BAD_REQUEST');
  expect((await api.setup.get.query(term)).classes).toEqual([]);

  const files = { CLASSES, FORMS, week: 'Subject,SIGAA\nCompiladores,24M12' };
  expect((await importInto(term, files)).draftId).toBeDefined();
  const state = () =>
    Promise.all([
      api.setup.get.query(term),
      api.drafts.list.query(term),
      api.answers.overview.query(term),
    ]);
  const before = await state();
  expect(before[0].lessons).toHaveLength(12);
  expect(await importInto(term, files)).toEqual({});
  expect(await state()).toEqual(before);
});

test('an answer given after the preview is not overwritten unseen', async () => {
  const term = await api.terms.create.mutate({ departmentId: people.departmentId, name: 'Later' });
  await importInto(term, { CLASSES, FORMS });
  const { professors, subjects } = await api.setup.get.query(term);
  const professorId = professors.find(({ name }) => name === 'Professora A').id;
  const preferences = [{ subjectId: subjects[0].id, level: 'low', lab: 'no' }];
  await api.answers.save.mutate({ ...term, professorId, preferences });
  expect((await refusalOf(importInto(term, { FORMS }))).sentence.key).toBe('sheets.termMovedOn');
  expect(await importInto(term, { FORMS }, 1)).toEqual({});
});

test("a calendar link follows new versions and holidays, until it or its maker's place is gone", async () => {
  const term = { termId: await exampleWithAna(people.admin, people.departmentId) };
  const { name, week } = await api.setup.get.query(term);
  const setHolidays = (holidays) =>
    api.setup.saveDetails.mutate({
      ...term,
      week,
      details: { name, startsOn: '2027-03-01', endsOn: '2027-07-01', holidays },
    });
  await setHolidays([]);
  const draft = await feasibleDraft(people.admin, term.termId);
  await publish(people.admin, draft);
  const { files } = people.professor.api;
  const links = [
    await files.subscribe.mutate({ ...term, selection: {} }),
    await files.subscribe.mutate({ ...term, selection: { of: 'professors', id: 'professor-1' } }),
  ];
  const get = (link, headers) => fetch(server.url + links[link].path, { headers });
  const uidsOf = (text) => text.replaceAll('\r\n ', '').match(/^UID:.*/gm);
  const first = await (await get(0)).text();
  expect(uidsOf(await (await get(1)).text()).length).toBeLessThan(uidsOf(first).length);
  expect(first).not.toContain('EXDATE');

  let etag = (await get(0)).headers.get('etag');
  /** As a calendar app asks. Null if nothing has changed. */
  const refresh = async () => {
    const response = await get(0, { 'If-None-Match': `"other", W/${etag}` });
    etag = response.headers.get('etag');
    return response.status === 304 ? null : response.text();
  };
  expect(first).toContain('SEQUENCE:2');
  expect(await refresh()).toBeNull();

  await api.drafts.edit.mutate(await moveOf(people.admin, draft, 'society-1.1'));
  expect(await refresh()).toBeNull();
  await publish(people.admin, draft);
  expect(await refresh()).toContain('SEQUENCE:3');
  await setHolidays([{ from: '2027-04-19', to: '2027-04-23' }]);
  const second = await refresh();
  expect(uidsOf(second)).toEqual(uidsOf(first));
  expect(second).toMatch(/SEQUENCE:4[^]*EXDATE/);
  await setHolidays([]);
  expect(await refresh()).toContain('SEQUENCE:5');

  await files.revokeCalendarLink.mutate({
    ...term,
    linkId: (await files.calendarLinks.query(term))[0].id,
  });
  expect([(await get(0, { 'If-None-Match': etag })).status, (await get(1)).status]).toEqual([
    404, 200,
  ]);
  await api.people.setRoles.mutate({
    departmentId: people.departmentId,
    userId: people.professor.userId,
    roles: [],
  });
  expect((await get(1)).status).toBe(404);
});

test('a public week can be downloaded and subscribed to, until the public page is turned off', async () => {
  const term = { termId: await exampleWithAna(people.admin, people.departmentId) };
  await publish(people.admin, await feasibleDraft(people.admin, term.termId));
  await api.versions.setPublic.mutate({ ...term, isPublic: true });
  const get = (query) => fetch(`${server.url}/api/calendar/public/${term.termId}.ics?${query}`);
  const undated = await get('');
  expect([undated.status, await undated.text()]).toEqual([
    503,
    expect.stringContaining('first and last day'),
  ]);

  const { name, week } = await api.setup.get.query(term);
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await api.setup.saveDetails.mutate({ ...term, week, details });
  const { files, versions } = new Visitor(server.url).api;
  const { lessons } = (await versions.public.query(term)).view;
  const eventsAt = async (query) => (await (await get(query)).text()).match(/BEGIN:VEVENT/g).length;
  expect(await eventsAt('')).toBe(lessons.length);
  expect(await eventsAt('of=professors&id=professor-1')).toBe(
    lessons.filter(({ professorIds }) => professorIds.includes('professor-1')).length,
  );
  for (const query of ['of=professors', 'of=professors&id=nobody', 'of=answers&id=professor-1'])
    expect((await get(query)).status, query).toBe(404);

  const pdf = { ...term, format: 'pdf', selection: { of: 'professors', id: 'professor-1' } };
  const file = await files.exportPublic.query(pdf);
  expect([file.name, atob(file.base64).slice(0, 4)]).toEqual([
    expect.stringMatching(/Ana Ribeiro\.pdf$/),
    '%PDF',
  ]);
  expect((await refusalOf(files.exportPublic.query({ ...pdf, number: 2 }))).code).toBe('NOT_FOUND');
  expect((await refusalOf(files.exportPublic.query({ ...pdf, format: 'json' }))).code).toBe(
    'BAD_REQUEST',
  );

  await api.versions.setPublic.mutate({ ...term, isPublic: false });
  expect((await get('')).status).toBe(404);
});
