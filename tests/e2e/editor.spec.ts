import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { member } from '../support/department';
import { feasibleDraft } from '../support/drafts';
import { startServer } from '../support/server';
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
  await expect(opened.locator('[data-lesson]')).toHaveCount(52);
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
const card = (where, id = SOCIETY) => where.locator(`[id="lesson-${id}"]`);
const whenOf = async (where, id) =>
  /^(.*?): /.exec(await card(where, id).locator('..').textContent())?.[1];
const expectAt = (where, when, id) => expect.poll(() => whenOf(where, id)).toBe(when);
const button = (where, name) => where.getByRole('button', { name, exact: true });
const harmless = (where) => where.getByRole('button', { name: /^Move to \w+ [\d:]+: [^ ]+\.$/ });
const whenIn = async (target) => /^Move to (\w+ [\d:]{5})/.exec(await target.textContent())[1];
const costOf = async (where) =>
  Number(/[\d.]+/.exec(await where.getByRole('status', { name: 'Cost' }).innerText())[0]);

async function dragTo(where, from, findTarget) {
  const box = await from.boundingBox();
  await where.mouse.move(box.x + 20, box.y + 10);
  await where.mouse.down();
  await where.mouse.move(box.x + 40, box.y + 20);
  const target = await (await findTarget()).boundingBox();
  await where.mouse.move(target.x + target.width / 2, target.y + target.height / 2, { steps: 4 });
  await where.mouse.up();
}

test('a drag costs what it showed; undo, redo and history survive a reload', async () => {
  const [origin, cost] = [await whenOf(page), await costOf(page)];
  let destination, price;
  await dragTo(page, card(page), async () => {
    const target = harmless(page).first();
    [destination, price] = [
      await whenIn(target),
      Number((await target.locator('span').last().innerText()).replace('−', '-')),
    ];
    return target;
  });
  await expectAt(page, destination);
  expect(await costOf(page)).toBeCloseTo(cost + price, 1);

  await page.reload();
  await button(page, 'Undo').click();
  await expectAt(page, origin);
  await page.reload();
  await expect(button(page, 'Redo')).toBeVisible();
  await page.keyboard.press('Control+Shift+Z');
  await expectAt(page, destination);
  await page.getByText('History', { exact: true }).click();
  await expect(page.getByRole('list', { name: 'History' }).getByRole('listitem')).toHaveText([
    /^Redid/,
    /^Undid/,
    new RegExp(`was ${origin}, now ${destination}`),
  ]);

  await dragTo(page, card(page), () => page.getByRole('region', { name: 'Tray' }));
  await expect(page.getByText('Tray: 1 lesson to place')).toBeVisible();
});

test('a keyboard move that breaks a rule is confirmed and marked, and a suggestion mends it', async () => {
  await card(page).focus();
  await page.keyboard.press('Enter');
  await expect(harmless(page).first()).toBeVisible();
  await expectAccessible(page);
  const focused = page.locator(':focus');
  do await page.keyboard.press('ArrowDown');
  while (!(await whenIn(focused)).endsWith('12:00'));
  await expect(focused).toHaveAccessibleName(/falls in a break|is not available/);
  const lunch = await whenIn(focused);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('falls in a break');
  await button(page, 'Do it anyway').press('Enter');
  await expectAt(page, lunch);
  await expect(card(page).getByRole('img', { name: 'Breaks an essential rule' })).toBeVisible();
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
  await card(other).click();
  await expect(page.getByText('Cora is here too')).toBeVisible();
  await expect(card(page)).toContainText('Cora');
  await expect(harmless(other).first()).toBeVisible();

  isCut = true;
  await socket.close();
  await expect(other.getByText('Connection lost')).toBeVisible();
  await card(page).click();
  const destination = await whenIn(harmless(page).first());
  await harmless(page).first().click();
  await expectAt(page, destination);

  await harmless(other).last().click();
  await expect(
    other.getByText(/Your edit was not made: Fernanda changed Computing and Society/),
  ).toBeVisible();
  await expectAt(other, destination);

  await button(page, 'To the tray').click();
  await expect(page.getByText('Tray: 1 lesson to place')).toBeVisible();
  isCut = false;
  await expect(other.getByText('Tray: 1 lesson to place')).toBeVisible();
  await expect(other.getByText('Connection lost')).toBeHidden();
  await button(page, 'Undo').click();
  await expectAt(other, destination);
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
  await expectAt(page, 'Friday 10:00');
  await expect(card(page)).toContainText('Lucas Peixoto');
  await expect(card(page).getByRole('img', { name: 'Pinned' })).toBeVisible();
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
  await card(phone).tap();
  const destination = await whenIn(harmless(phone).first());
  await harmless(phone).first().tap();
  await expectAt(phone, destination);
  await phone.finish();
});
