import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { startServer } from '../support/server';
import { browserOf, expectAccessible, PHONE } from './support';
import { addRows, cellOf, deleteRow, expectSaved, gridOf, paste, rowOf, typeIn } from './tables';

let server, admin, cora;
test.beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
  cora = await member(admin, admin.departmentId, 'Cora', ['coordinator']);
});
test.afterAll(() => server.dispose());

const newTerm = () =>
  admin.api.terms.openExample.mutate({ departmentId: admin.departmentId, example: 'department' });
const stored = (term) => admin.api.setup.get.query(term);

async function open(browser, visitor, { termId }, table, options) {
  const viewport = { width: 1366, height: 768 };
  const page = await browserOf(browser, visitor, { reducedMotion: 'reduce', viewport, ...options });
  await page.goto(`${server.url}/terms/${termId}/setup/${table}`);
  await expect(gridOf(page)).toBeVisible();
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('ten classes are entered by keyboard alone', async ({ browser }) => {
  const term = await newTerm();
  const page = await open(browser, admin, term, 'classes');
  while (!(await gridOf(page).evaluate((grid) => grid === document.activeElement)))
    await press(page, 'Tab');
  await press(page, 'ControlOrMeta+ArrowDown');
  for (let number = 0; number < 10; number++) {
    const cells = [`X${number}`, `Topic ${number}`, 'T9', 'cc 7', number % 2 ? '3' : '3+1'];
    for (const text of cells) {
      await page.keyboard.type(text);
      await press(page, text === cells.at(-1) ? 'Enter' : 'Tab');
    }
  }
  await expectSaved(page);
  const { classes, lessons, subjects, studentSets } = await stored(term);
  const entered = classes
    .filter(({ name }) => name === 'T9')
    .map(({ id, subjectId, hours }) => {
      const { code, name } = subjects.find((subject) => subject.id === subjectId);
      const own = lessons.filter(({ classId }) => classId === id);
      const students = studentSets.filter((set) =>
        own.every((one) => one.studentSetIds.includes(set.id)),
      );
      return [code, name, students.map((set) => set.name), hours, own.map((one) => one.duration)];
    });
  expect(entered).toEqual(
    Array.from({ length: 10 }, (_, number) => [
      `X${number}`,
      `Topic ${number}`,
      ['CC 7'],
      ...(number % 2 ? [3, [2, 1]] : [4, [3, 1]]),
    ]),
  );

  await test.step('a time is painted', async () => {
    await press(page, 'ArrowUp', ...Array(7).fill('ArrowRight'), 'Alt+ArrowDown');
    await expectAccessible(page);
    for (const slot of [/^Friday 14:00/, /^Friday 15:00/, /^Friday 16:00/])
      await page.getByRole('button', { name: slot }).press('Space');
    await page.getByRole('button', { name: 'Apply' }).press('Enter');
    await expect(await cellOf(page, 'Topic 9', 'Weekly hours')).toHaveText('3 (3)');
    await expect(gridOf(page)).toBeFocused();
  });
  await page.finish();
});

test('many cells change in one save, which one key undoes', async ({ browser }) => {
  const term = await newTerm();
  const page = await open(browser, admin, term, 'rooms');
  const before = (await stored(term)).rooms;
  const column = async (field) => (await stored(term)).rooms.map((room) => room[field]);
  let saves = 0;
  page.on('request', (request) => (saves += Number(request.url().includes('saveRows'))));

  await (await cellOf(page, '101', 'Capacity')).click();
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expectSaved(page);
  expect(await column('capacity')).toEqual([60, 60, 60, 60, 25, 30]);
  await page.keyboard.type('70');
  await press(page, 'ControlOrMeta+Enter');
  await expectSaved(page);
  expect(await column('capacity')).toEqual([70, 70, 70, 70, 25, 30]);
  await (await cellOf(page, 'Lab 2', 'Room')).click();
  await paste(page, 'Lab 2\tAnnex\t32\n=Hall\tAnnex\tlots\n');
  await expect(page.getByText('1 cell is not saved.')).toBeVisible();
  await page.getByRole('button', { name: 'Show', exact: true }).click();
  const bad = await cellOf(page, '=Hall', 'Capacity');
  await expect(bad).toContainText('lots“lots” is not a whole number.');
  await expectAccessible(page);
  await press(page, 'Escape');
  await expectSaved(page);
  expect(await column('capacity')).toEqual([70, 70, 70, 70, 25, 32, null]);
  expect(saves).toBe(3);

  await press(page, 'Shift+Home', 'ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`"'=Hall"\tAnnex\t`);
  await deleteRow(page, '102');
  await expect(rowOf(page, '102')).toHaveCount(0);
  await press(page, ...Array(4).fill('ControlOrMeta+z'));
  await expectSaved(page);
  expect((await stored(term)).rooms).toEqual(before);
  await press(page, 'ControlOrMeta+y');
  await expectSaved(page);
  expect(await column('capacity')).toEqual([60, 60, 60, 60, 25, 30]);
  await page.finish();
});

test('a table is sorted and filtered from the keyboard, and a row stays put while it is edited', async ({
  browser,
}) => {
  const page = await open(browser, admin, await newTerm(), 'rooms');
  const rooms = page.getByRole('row').getByRole('button', { name: /^Open/ });
  const expectOrder = (...names) =>
    expect
      .poll(() => rooms.evaluateAll((all) => all.map((one) => one.ariaLabel.slice(5))))
      .toEqual(names);
  const choose = async (action) => {
    await press(page, 'ControlOrMeta+ArrowUp', 'ArrowUp', 'Enter');
    await page.getByRole('menuitem', { name: action }).press('Enter');
  };
  await (await cellOf(page, '101', 'Capacity')).click();
  await choose('Sort ascending');
  await expectOrder('Lab 1', '104', 'Lab 2', '103', '101', '102');
  await typeIn(page, 'Lab 1', 'Capacity', '99');
  await expectSaved(page);
  await expectOrder('Lab 1', '104', 'Lab 2', '103', '101', '102');
  await choose('Filter…');
  await page.getByLabel('30 (2)').press('Space');
  await page.getByRole('button', { name: 'Apply' }).press('Enter');
  await expectOrder('104', 'Lab 2');
  await page.getByRole('searchbox').fill('lab 30');
  await expectOrder('Lab 2');

  await addRows(page, [{ Capacity: 9, Room: 'lab 2' }, { Room: 'Hall' }]);
  await expect(page.getByText('1 row was added at the foot; 1 was there already')).toBeVisible();
  await expectOrder('lab 2', 'Hall');
  await page.finish();
});

test('two people edit one table: different cells both stand, and the same cell shows the clash', async ({
  browser,
}) => {
  const term = await newTerm();
  const [hers, theirs] = [
    await open(browser, admin, term, 'professors'),
    await open(browser, cora, term, 'professors'),
  ];
  const ana = async () => (await stored(term)).professors.find(({ name }) => name === 'Ana Souza');
  await (await cellOf(theirs, 'Ana Souza', 'Shifts')).click();
  await theirs.keyboard.type('night');
  await typeIn(hers, 'Ana Souza', 'Most hours', '10');
  await expect(await cellOf(theirs, 'Ana Souza', 'Limits')).toHaveText('8–10 h');
  await press(theirs, 'Enter');
  await expect(await cellOf(hers, 'Ana Souza', 'Shifts')).toHaveText('Night');
  expect(await ana()).toMatchObject({ mostHours: 10, shifts: ['night'] });

  const most = await cellOf(theirs, 'Ana Souza', 'Most hours');
  await most.click();
  await theirs.keyboard.type('14');
  await typeIn(hers, 'Ana Souza', 'Most hours', '16');
  await expect(await cellOf(theirs, 'Ana Souza', 'Limits')).toHaveText('8–16 h');
  await press(theirs, 'Enter', 'ArrowUp');
  await expect(most).toContainText('14Fernanda saved “16” here meanwhile.');
  await expectAccessible(theirs);
  expect((await ana()).mostHours).toBe(16);
  await press(theirs, 'Enter', 'Enter');
  await expectSaved(theirs);
  expect((await ana()).mostHours).toBe(14);

  await test.step('what the server never got is kept, and sent again', async () => {
    await hers.route('**/setup.saveRows', (route) => route.abort(), { times: 1 });
    await addRows(hers, [{ Professor: 'Zélia', Reductions: 'Head (4h)', Contract: 'DE' }], {
      waits: false,
    });
    await expect(
      hers.getByText('3 cells are not saved. The server could not be reached.'),
    ).toBeVisible();
    await hers.getByRole('button', { name: 'Try again' }).click();
    await expectSaved(hers);
    await hers.getByRole('button', { name: 'Open Zélia' }).click();
    await expect(hers.getByRole('region', { name: 'Hours and shifts' })).toContainText('Head (4h)');
  });
  for (const page of [hers, theirs]) await page.finish();
});

test('on a phone, a class is added in a form, given labs in halves, and changed lesson by lesson', async ({
  browser,
}) => {
  const term = await newTerm();
  const page = await open(browser, admin, term, 'classes', PHONE);
  const tap = (name) => page.getByRole('button', { name, exact: true }).tap();
  await tap('Add a class');
  const form = page.getByRole('dialog');
  await form.getByLabel('Subject').fill('Robotics');
  await form.getByLabel('Students', { exact: true }).fill('CC 55');
  await tap('Save');
  await expect(form.getByRole('alert')).toContainText('Did you mean “CC 5”?');
  await expectAccessible(page);
  await form.getByLabel('Students', { exact: true }).fill('CC 5');
  await tap('Save');
  await page.getByRole('searchbox').fill('robotics');
  await tap('Open Robotics');
  await tap('Theory and labs in groups…');
  await tap('Add the lab classes');
  await expect(rowOf(page, 'CC 5 B')).toBeVisible();
  await expectSaved(page);

  await tap('Open Robotics');
  await tap('Lesson by lesson…');
  await form.getByLabel('Set students and professors lesson by lesson').check();
  await form
    .getByRole('group', { name: 'Lesson 2' })
    .getByLabel('Who teaches it')
    .selectOption('none');
  await tap('Save');
  await expect(rowOf(page, 'Robotics').first()).toContainText('– | Nobody');
  await tap('Undo');
  await expect(gridOf(page)).not.toContainText('– | Nobody');
  await expectSaved(page);
  await page.finish();
});
