import { expect, test } from '@playwright/test';
import { founder, upload } from '../support/client';
import { feasibleDraft, submit } from '../support/drafts';
import { startServer } from '../support/server';
import { showBy } from './board';
import { browserOf, expectAccessible } from './support';

let server, fernanda, page;
test.beforeAll(async () => {
  server = await startServer();
  fernanda = await founder(server);
});
test.afterAll(() => server.dispose());
test.beforeEach(async ({ browser }) => {
  page = await browserOf(browser, fernanda);
});
test.afterEach(() => page.finish());

const tag = (name, ...content) => `<${name}>${content.flat().join('')}</${name}>`;
const listOf = (list, item, names, more = () => '') =>
  tag(
    `${list}_List`,
    names.map((name) => tag(item, tag('Name', name), more(name))),
  );
const rule = (name, ...fields) => tag(`Constraint${name}`, tag('Weight_Percentage', 100), fields);

/** Lessons as [subject, teacher, day, hour, room]. Their times are locked; either room will do. */
function fetFile(lessons, { mode = 'Official', virtual = [] } = {}) {
  const distinct = (column) => [...new Set(lessons.map((lesson) => lesson[column]))];
  const each = (write) => lessons.map((lesson, index) => write(index + 1, ...lesson));
  const rooms = ['North', 'South'];
  return `<?xml version="1.0" encoding="UTF-8"?><fet version="6.8.5">${[
    tag('Mode', mode),
    listOf('Days', 'Day', ['Mon', 'Tue']),
    listOf('Hours', 'Hour', ['08:00', '10:00']),
    listOf('Subjects', 'Subject', distinct(0)),
    listOf('Students', 'Year', []),
    listOf('Teachers', 'Teacher', distinct(1)),
    tag(
      'Activities_List',
      each((id, subject, teacher) =>
        tag(
          'Activity',
          tag('Teacher', teacher),
          tag('Subject', subject),
          tag('Duration', 1),
          tag('Id', id),
          tag('Activity_Group_Id', 0),
        ),
      ),
    ),
    listOf('Rooms', 'Room', [...rooms, ...virtual], (name) =>
      tag('Virtual', virtual.includes(name)),
    ),
    tag(
      'Time_Constraints_List',
      rule('BasicCompulsoryTime'),
      each((id, _subject, _teacher, day, hour) =>
        rule(
          'ActivityPreferredStartingTime',
          tag('Activity_Id', id),
          tag('Preferred_Day', day),
          tag('Preferred_Hour', hour),
          tag('Permanently_Locked', false),
        ),
      ),
    ),
    tag(
      'Space_Constraints_List',
      rule('BasicCompulsorySpace'),
      each((id, _subject, _teacher, _day, _hour, room) =>
        room
          ? rule(
              'ActivityPreferredRooms',
              tag('Activity_Id', id),
              rooms.map((name) => tag('Preferred_Room', name)),
            )
          : '',
      ),
    ),
  ].join('')}</fet>`;
}

const LESSONS = [
  ['Algebra', 'Ana', 'Mon', '08:00', 'North'],
  ['Botany', 'Bia', 'Tue', '08:00', 'North'],
];

async function importTerm(content) {
  const { api, departmentId } = fernanda;
  return api.terms.import.mutate({ departmentId, file: upload('school.fet', content) });
}

const card = (subject) => page.locator('[data-lesson]', { hasText: subject });

test('rooms show in the week and by room; the editor changes one, and a move finds a free one', async () => {
  const { api } = fernanda;
  const { termId } = await importTerm(fetFile(LESSONS));
  const { week, lessons, rooms } = await api.setup.get.query({ termId });
  const draft = {
    termId,
    ...(await api.drafts.create.mutate({ termId, name: 'By hand', source: { from: 'nothing' } })),
  };
  await api.drafts.edit.mutate({
    ...draft,
    requestId: crypto.randomUUID(),
    baseRevision: 0,
    placements: lessons.map(({ id }, day) => ({
      lessonId: id,
      start: { day: week.days[day].id, period: week.periods[0].id },
      roomId: rooms[0].id,
    })),
  });
  await page.goto(`${server.url}/terms/${termId}/drafts/${draft.draftId}`);
  await expect(card('Algebra')).toHaveAccessibleName(/North/);

  await card('Algebra').click();
  await page.getByRole('button', { name: /^Move to Tue 08:00\S*, in room South: 0\./ }).click();
  await expect(card('Algebra')).toHaveAccessibleName(/South/);
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();
  const choices = page.getByRole('group', { name: 'Room', exact: true });
  await expect(choices.getByRole('button', { name: /^North/ })).toContainText('at the same time');
  await page.getByRole('button', { name: /^Move to Mon 10:00\S*: 0\./ }).click();
  await expect(choices.getByRole('button', { name: /^North/ })).not.toContainText('same time');
  await expect(card('Algebra')).toHaveAccessibleName(/Mon 10:00/);
  await showBy(page, 'Rooms');
  await page.getByLabel('Whose week').selectOption('North');
  await expect(page.locator('[data-lesson]')).toHaveText([/Botany/]);
  await choices.getByRole('button', { name: /^North/ }).click();
  await expect(page.locator('[data-lesson]')).toHaveText([/Algebra/, /Botany/]);
  await expectAccessible(page);
});

test('the editor of a term with no rooms says nothing about them', async () => {
  const { api, departmentId } = fernanda;
  const { termId } = await api.terms.openExample.mutate({ departmentId });
  const { draftId } = await feasibleDraft(fernanda, termId);
  await page.goto(`${server.url}/terms/${termId}/drafts/${draftId}`);
  await page.locator('[data-lesson]').first().click();
  await expect(page.getByRole('group', { name: 'Professor' })).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/room/i);
});

test('what cannot be honoured is listed before the import, and beside every feasible result', async () => {
  const { api, departmentId } = fernanda;
  const expectListed = async (where) => {
    await expect(where.getByText(/“Terms”: the file is read as if/)).toBeVisible();
    await expect(where.getByText(/^2 virtual rooms .*: Both and Either\.$/)).toBeVisible();
  };
  const termsBefore = await api.terms.list.query({ departmentId });
  await page.goto(`${server.url}/departments/${departmentId}`);
  await page.locator('input[type=file]').setInputFiles({
    name: 'school.fet',
    mimeType: 'text/xml',
    buffer: Buffer.from(fetFile(LESSONS, { mode: 'Terms', virtual: ['Both', 'Either'] })),
  });
  await expectListed(page.getByRole('dialog'));
  expect(await api.terms.list.query({ departmentId })).toEqual(termsBefore);
  await page.getByRole('dialog').locator('[type=submit]').click();
  await page.waitForURL(/\/terms\//);
  const termId = page.url().split('/').at(-1);

  const { runId } = await api.runs.start.mutate({ termId, seconds: 1 });
  await expect
    .poll(async () => (await api.runs.get.query({ termId, runId })).status)
    .toBe('finished');
  const source = { from: 'run', id: runId };
  const { draftId } = await api.drafts.create.mutate({ termId, name: 'Solved', source });
  const { versionId } = await submit(fernanda, { termId, draftId }, '');
  for (const path of [
    'runs',
    `runs/${runId}`,
    'drafts',
    `drafts/${draftId}`,
    'approval',
    `approval/${versionId}`,
  ]) {
    await page.goto(`${server.url}/terms/${termId}/${path}`);
    await expect(page.getByText('Feasible', { exact: true }).first()).toBeVisible();
    await expectListed(page);
  }
});

test('of a crowded term only the rows in sight are drawn, and a search finds the rest', async () => {
  const lessons = Array.from({ length: 320 }, (_, index) => [
    index === 319 ? 'Zoology' : 'Algebra',
    `Teacher ${index >> 2}`,
    ['Mon', 'Tue'][index % 2],
    ['08:00', '10:00'][(index >> 1) % 2],
  ]);
  const { termId } = await importTerm(fetFile(lessons));
  const [{ id }] = await fernanda.api.drafts.list.query({ termId });
  await page.goto(`${server.url}/terms/${termId}/drafts/${id}`);
  await expect(page.locator('[data-row-name]').first()).toHaveText('Teacher 0');
  await expect(card('Zoology')).toHaveCount(0);
  await page.getByRole('searchbox').fill('zoo');
  await expect(page.locator('[data-row-name]')).toHaveText(['Teacher 79']);
  await expect(card('Zoology')).toBeVisible();
});
