import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { feasibleDraft } from '../support/drafts';
import { startServer } from '../support/server';
import { dragTo, expectAt, expectLessonCount, lesson, whenOf } from './board';
import { browserOf, expectAccessible, PHONE } from './support';

let server, fernanda, cora, draft, page;
test.beforeAll(async () => {
  server = await startServer();
  fernanda = await founder(server);
  cora = await member(fernanda, fernanda.departmentId, 'Cora', ['coordinator']);
});
test.afterAll(() => server.dispose());

async function openEditor(browser, who, options, prepare) {
  const opened = await browserOf(browser, who, options);
  await prepare?.(opened);
  await opened.goto(`${server.url}/terms/${draft.termId}/drafts/${draft.draftId}`);
  await expectLessonCount(opened, 52);
  return opened;
}

test.beforeEach(async ({ browser }) => {
  const { termId } = await fernanda.api.terms.openExample.mutate({
    departmentId: fernanda.departmentId,
  });
  draft = await feasibleDraft(fernanda, termId);
  page = await openEditor(browser, fernanda, { viewport: { width: 1440, height: 1300 } });
});
test.afterEach(() => page.finish());

const SOCIETY = 'society-1.1';
const card = (where) => lesson(where, SOCIETY);
const button = (where, name) => where.getByRole('button', { name, exact: true });
const harmless = (where) =>
  where.getByRole('button', { name: /^Move to \w+ [\d:–]+: [^ ]+\.($| Choice)/ });
const readMark = async (mark) =>
  /(?<when>\w+ [\d:]+–[\d:]{5}): (?<price>\S+)\./.exec(await mark.getAttribute('aria-label'))
    .groups;
const whenIn = async (mark) => (await readMark(mark)).when;

async function pickUp(where, how = 'click') {
  await card(where)[how]();
  await where.getByText('One lesson')[how]();
}
const costOf = async (where) =>
  Number(/[\d.]+/.exec(await where.getByRole('status', { name: 'Cost' }).innerText())[0]);

test('a drag costs what it showed; undo, redo and history survive a reload', async () => {
  const [origin, cost] = [await whenOf(page, SOCIETY), await costOf(page)];
  await pickUp(page);
  let destination, price;
  await dragTo(page, card(page), async () => {
    const target = harmless(page).first();
    ({ when: destination, price } = await readMark(target));
    return target;
  });
  await expectAt(page, SOCIETY, destination);
  expect(await costOf(page)).toBeCloseTo(cost + Number(price.replace('−', '-')), 1);

  await page.reload();
  await button(page, 'Undo').click();
  await expectAt(page, SOCIETY, origin);
  await page.reload();
  await expect(button(page, 'Redo')).toBeVisible();
  await page.keyboard.press('Control+Shift+Z');
  await expectAt(page, SOCIETY, destination);
  await page.getByText('History', { exact: true }).click();
  await expect(page.getByRole('list', { name: 'History' }).getByRole('listitem')).toHaveText([
    /^Redid/,
    /^Undid/,
    new RegExp(`was ${origin}, now ${destination}`),
  ]);

  await pickUp(page);
  await dragTo(page, card(page), () => button(page, 'To the tray'));
  await expect(page.getByText('Tray: 1 lesson to place')).toBeVisible();
});

test('a keyboard move that breaks a rule is confirmed and marked, and a suggestion mends it', async () => {
  await page.getByLabel('Shift').selectOption('Every period');
  await pickUp(page);
  await card(page).focus();
  await expect(harmless(page).first()).toBeVisible();
  await expectAccessible(page);
  const focused = page.locator(':focus');
  do await page.keyboard.press('ArrowRight');
  while (!(await whenIn(focused)).includes(' 12:00'));
  await expect(focused).toHaveAccessibleName(/falls in a break|is not available/);
  const lunch = await whenIn(focused);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('falls in a break');
  await button(page, 'Do it anyway').press('Enter');
  await expectAt(page, SOCIETY, lunch);
  await expect(card(page)).toHaveAccessibleName(/Breaks an essential rule/);
  await expect(card(page)).toBeFocused();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: /falls in a break/ }).click();
  await page
    .getByRole('region', { name: 'Suggestions' })
    .getByRole('button', { name: 'Apply' })
    .first()
    .click();
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();
});

test('two people see each other live; a stale edit is refused, and a dropped connection catches up', async ({
  browser,
}) => {
  let isCut = false;
  let socket;
  const other = await openEditor(browser, cora, {}, (opened) =>
    opened.routeWebSocket(/socket\.io/, (route) => {
      socket = route;
      if (isCut) void route.close();
      else route.connectToServer();
    }),
  );
  await pickUp(other);
  await expect(page.getByText('Cora is here too')).toBeVisible();
  await expect(card(page)).toHaveAccessibleName(/Cora has it in hand/);
  await expect(harmless(other).first()).toBeVisible();

  isCut = true;
  await socket.close();
  await expect(other.getByText('Connection lost')).toBeVisible();
  await pickUp(page);
  const destination = await whenIn(harmless(page).first());
  await harmless(page).first().click();
  await expectAt(page, SOCIETY, destination);

  await harmless(other).last().click();
  await expect(
    other.getByText(/Your edit was not made: Fernanda changed Computing and Society/),
  ).toBeVisible();
  await expectAt(other, SOCIETY, destination);

  await button(page, 'To the tray').click();
  await expect(page.getByText('Tray: 1 lesson to place')).toBeVisible();
  isCut = false;
  await expect(other.getByText('Tray: 1 lesson to place')).toBeVisible();
  await expect(other.getByText('Connection lost')).toBeHidden();
  await button(page, 'Undo').click();
  await expectAt(other, SOCIETY, destination);
  await other.finish();
});

test('pin, then solve the rest of an empty draft', async () => {
  await page.getByRole('link', { name: 'Drafts' }).click();
  await button(page, 'Empty draft').click();
  await expect(page.getByText('Tray: 52 lessons to place')).toBeVisible();
  await card(page).click();
  await page.getByRole('button', { name: /^Move to Friday 10:00/ }).click();
  await button(page, 'Pin time').click();
  await expect(button(page, 'Pin time')).toHaveAttribute('aria-pressed', 'true');
  await page
    .getByRole('group', { name: 'Professor' })
    .getByRole('button', { name: /Lucas Peixoto/ })
    .click();
  await button(page, 'Pin professor').click();
  await expect(button(page, 'Pin professor')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Solve around the pins').click();
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();
  await button(page, 'Open as a draft').click();
  await expectAt(page, SOCIETY, 'Friday 10:00–12:00');
  await expect(card(page)).toHaveAccessibleName(/Lucas Peixoto.*Pinned/);
});

test('a later answer rescores the draft, Repair mends it, and "why not" names the obstacle', async () => {
  const { start, professorId } = (
    await fernanda.api.drafts.get.query(draft)
  ).timetable.placements.find(({ lessonId }) => lessonId === SOCIETY);
  await cora.api.answers.save.mutate({
    termId: draft.termId,
    professorId,
    marks: [{ ...start, mark: 'cannot' }],
  });
  await expect(page.getByText(/scored again.*no longer feasible/)).toBeVisible();
  await button(page, 'Repair').click();
  await expect(page.getByRole('dialog')).toContainText('No repair changes fewer lessons.');
  await button(page, 'Apply').click();
  await expect(page.getByText('Feasible', { exact: true })).toBeVisible();

  await card(page).click();
  await page.getByText('Why not?').click();
  await page.getByLabel('Why not…').selectOption({ label: 'with Prof. Elisa Furtado?' });
  await button(page, 'Find out').click();
  await expect(page.getByText(/An essential rule forbids it.*“Very low”/)).toBeVisible();
});

test('by touch, on a phone', async ({ browser }) => {
  const phone = await openEditor(browser, cora, PHONE);
  await pickUp(phone, 'tap');
  const destination = await whenIn(harmless(phone).first());
  await harmless(phone).first().tap();
  await expectAt(phone, SOCIETY, destination);
  await phone.finish();
});
