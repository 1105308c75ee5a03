import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { founder, upload } from '../support/client';
import { departmentDraft } from '../support/department-draft';
import { feasibleDraft } from '../support/drafts';
import { startServer } from '../support/server';
import { hasSharedData, sharedPath } from '../support/shared-data';
import { dragTo, expectAt, expectLegible, LAPTOP, lesson, showBy } from './board';
import { browserOf, expectAccessible } from './support';

let server, fernanda, page;
test.beforeAll(async () => {
  server = await startServer();
  fernanda = await founder(server);
});
test.afterAll(() => server.dispose());
test.beforeEach(async ({ browser }) => {
  page = await browserOf(browser, fernanda, LAPTOP);
});
test.afterEach(() => page.finish());

async function open(draft) {
  await page.goto(`${server.url}/terms/${draft.termId}/drafts/${draft.draftId}`);
  await expect(page.locator('[data-lesson]').first()).toBeVisible();
  return draft;
}

const openDepartment = async () => open(await departmentDraft(fernanda, fernanda.departmentId));
const details = () => page.locator('[data-details]');
const rows = () => page.locator('[data-row-name]');
const row = (name) => page.getByRole('group', { name, exact: true });

async function pickUp(id) {
  await lesson(page, id).click();
  await expect(page.locator('[data-mark]').first()).toBeVisible();
}

/** Computer Architecture, which Fábio teaches to CC 3 on Tuesday and Thursday at 16:00, in room 103. */
const [TUESDAYS, THURSDAYS] = ['dcc203-t01.1', 'dcc203-t01.2'];

test('the first example is legible by students and by professors, with its empty night folded', async () => {
  const { termId } = await fernanda.api.terms.openExample.mutate({
    departmentId: fernanda.departmentId,
  });
  await open(await feasibleDraft(fernanda, termId));
  await expectLegible(page, 52);
  await expect(page.locator('[data-slot]')).toHaveCount(20);
  await showBy(page, 'Professors');
  await pickUp('society-1.1');
  await expectLegible(page, 52);
});

test('the department is legible from every side, and is filtered and searched', async () => {
  await openDepartment();
  await expectLegible(page, 63);
  await expect(row('CC 8').locator('[data-lesson]')).toContainText(['1st', '2nd']);
  await expect(row('SI 5').locator('[data-lesson]')).toContainText(['to hire', 'odd', 'even']);
  await lesson(page, TUESDAYS).hover();
  await expect(details()).toContainText(
    'DCC203 Computer Architecture T01Tuesday 16:00–18:00 · Prof. Fábio Nogueira · CC 3 · 103',
  );

  await page.getByLabel('Programme').selectOption('Information Systems');
  await expect(rows()).toHaveText(['SI 1', 'SI 3', 'SI 5']);
  await expect(page.locator('[data-slot]')).toHaveCount(20);
  await page.getByLabel('Programme').selectOption('All programmes');
  await page.getByLabel('Shift').selectOption('Night');
  await expect(rows()).toHaveText(['SI 1', 'SI 3', 'SI 5']);
  await page.getByLabel('Shift').selectOption('Shifts with lessons');
  await page.getByRole('searchbox').fill('dcc301');
  await expect(rows()).toHaveText(['CC 5', 'SI 3']);
  await page.getByRole('searchbox').clear();

  await pickUp(TUESDAYS);
  await expect(page.locator('[data-place=good]')).toHaveCount(10);
  for (const side of ['Rooms', 'Professors']) {
    await showBy(page, side);
    await expectLegible(page, 63);
  }
  await expect(row('To be hired').locator('[data-lesson]')).toHaveCount(2);
  await expectAccessible(page);

  await showBy(page, 'Students');
  await page.getByRole('button', { name: 'SI 5: open this week' }).click();
  await expect(page.locator('[data-week=grid]')).toContainText('Odd weeks');
  await expectLegible(page, 6);
  await expectAccessible(page);
});

test('by keyboard alone, a class moves as a whole, and several are pinned at once', async () => {
  const draft = await openDepartment();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = page.locator(':focus');
  while ((await page.locator('[data-week]:focus').count()) === 0) await press('Tab');
  await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await expect(lesson(page, TUESDAYS)).toBeFocused();
  await press('Enter');
  await expect(page.locator('[data-mark]').first()).toBeVisible();

  await press('ArrowRight');
  await expect(details()).toContainText('Move to Tuesday/Thursday 17:00–19:20');
  await expect(details()).toContainText('runs across lunch or into another shift');
  await press('2');
  await expect(focused).toHaveAccessibleName(/^Move to Monday\/Wednesday 08:00–10:00, in room /);
  await press('Enter');
  await expectAt(page, TUESDAYS, 'Monday 08:00–10:00');
  await expectAt(page, THURSDAYS, 'Wednesday 08:00–10:00');
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();
  await expect(lesson(page, TUESDAYS)).toBeFocused();

  await press('Shift+ArrowRight', 'Space');
  await expect(details()).toContainText('4 lessons selected');
  await press('Tab', 'Tab');
  await expect(focused).toHaveAccessibleName('Pin time');
  await press('Enter');
  await expect(focused).toHaveAttribute('aria-pressed', 'true');
  const { placements } = (await fernanda.api.drafts.get.query(draft)).timetable;
  expect(placements.flatMap(({ lessonId, pinned }) => (pinned.length > 0 ? lessonId : []))).toEqual(
    [TUESDAYS, THURSDAYS, 'dcc204-t01.1', 'dcc204-t01.2'],
  );
});

test('a drop on another row hands a class over, and a selection moves together', async () => {
  await openDepartment();
  await showBy(page, 'Professors');
  await dragTo(page, lesson(page, TUESDAYS), () => row('Daniel Figueiredo'));
  await expect(lesson(page, THURSDAYS)).toHaveAccessibleName(/Thursday 16:00.*Daniel Figueiredo/);
  await showBy(page, 'Rooms');
  await dragTo(page, lesson(page, TUESDAYS), () => row('101'));
  await expect(row('101').locator('[data-lesson^=dcc203]')).toHaveCount(2);

  await showBy(page, 'Students');
  await lesson(page, 'dcc402-t01.1').click({ modifiers: ['ControlOrMeta'] });
  await expect(details()).toContainText('4 lessons selected');
  await page.getByRole('button', { name: /on Monday 09:00–11:00(,|: \+)/ }).click();
  await page.getByRole('button', { name: 'Do it anyway' }).click();
  await expectAt(page, 'dcc402-t01.2', 'Wednesday 09:00–11:00');
  await expectAt(page, TUESDAYS, 'Monday 17:00–19:20');
});

test('a term of 488 lessons is legible from every side', async () => {
  test.skip(!hasSharedData, '../shared/data is absent');
  const { api, departmentId } = fernanda;
  const file = upload(
    'term.json',
    readFileSync(sharedPath('departments/488-lessons.json'), 'utf8'),
  );
  const { termId } = await api.terms.import.mutate({ departmentId, file });
  const { runId } = await api.runs.start.mutate({ termId, seconds: 2 });
  await expect
    .poll(async () => (await api.runs.get.query({ termId, runId })).status, { timeout: 60_000 })
    .toBe('finished');
  await page.goto(`${server.url}/terms/${termId}/runs/${runId}`);
  for (const side of ['Students', 'Professors', 'Rooms']) {
    await showBy(page, side);
    await expectLegible(page, 488);
  }
  await expectAccessible(page);
  await page.getByRole('searchbox').fill('Room 101');
  await expect(rows()).toHaveText(['Room 101']);
});
