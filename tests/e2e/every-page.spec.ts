import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { founder } from '../support/client';
import { exampleWithAna, member } from '../support/department';
import { feasibleDraft, moveOf, submit } from '../support/drafts';
import { startServer } from '../support/server';
import { smallTerm, weekOf } from '../support/small-term';
import { browserOf, expectAccessible, PHONE } from './support';

const MARKUP = '<img src=x onerror=alert(1)>';

/** Found in the source, so that a new page cannot be forgotten. */
const ROUTES = readdirSync(join(import.meta.dirname, '../../app'), { recursive: true })
  .filter((path) => path.endsWith('page.tsx'))
  .map((path) => `/${path.replace(/\(.*?\)\//g, '').replace(/\/?page\.tsx$/, '')}`);

/** Another department, which lends this one a room and asks it for a class. */
async function neighbour(admin, hostId, hostTermId) {
  const { api } = admin;
  const { departmentId } = await api.departments.create.mutate({ name: MARKUP, timeZone: 'UTC' });
  const { termId } = await smallTerm(admin, departmentId, {
    week: weekOf(['Monday'], ['14:00-16:00']),
    professors: ['Bia'],
    rooms: ['Lab'],
    lessons: ['Optics, Bia, Monday 14:00, Lab'],
  });
  await api.sharing.lend.mutate({ termId, roomIds: ['lab'], departmentIds: [hostId] });
  const [{ id: sharedRoomId }] = (await api.sharing.get.query({ termId })).rooms;
  await api.sharing.borrow.mutate({ termId: hostTermId, rooms: [{ sharedRoomId }] });
  const slots = [{ day: 'monday', period: '14' }];
  const wish = { subject: MARKUP, hours: 2, seats: 30, studentSetIds: ['freshers'], slots };
  await api.requests.ask.mutate({ termId, hostId, wish, comment: MARKUP });
}

let server, user, ids;
test.beforeAll(async () => {
  server = await startServer();
  const admin = await founder(server);
  const { departmentId } = admin;
  user = await member(admin, departmentId, 'Ana', ['professor', 'coordinator', 'approver']);
  const { api } = user;
  const termId = await exampleWithAna(user, departmentId);
  await api.setup.saveItems.mutate({
    termId,
    list: { collection: 'subjects', items: [{ id: 'society', name: MARKUP }] },
  });
  await api.answers.setCollection.mutate({ termId, collection: 'open', deadline: '2999-01-01' });
  const { runId } = await api.runs.start.mutate({ termId, seconds: 1 });
  const [draft, other] = [await feasibleDraft(user, termId), await feasibleDraft(user, termId)];
  let version;
  for (const lessonId of ['society-1.1', 'society-1.2']) {
    await api.drafts.edit.mutate(await moveOf(user, draft, lessonId));
    version = await submit(user, draft, MARKUP);
    await api.versions.review.mutate({ ...version, decision: 'approved', comment: MARKUP });
    await api.versions.publish.mutate(version);
  }
  await api.versions.setPublic.mutate({ termId, isPublic: true });
  const { revision } = await api.drafts.get.query(draft);
  await api.consultation.put.mutate({ ...draft, revision, deadline: '2999-01-01', note: MARKUP });
  const week = { termId, professorId: 'professor-1', occasion: 'proposal' };
  await api.consultation.object.mutate({
    ...week,
    digest: (await api.consultation.week.query(week)).digest,
    ask: { kind: 'comment', classId: null },
    comment: MARKUP,
  });
  await neighbour(admin, departmentId, termId);
  const [{ path }] = await api.people.invite.mutate({
    departmentId,
    invitees: [{ email: 'new@example.edu', name: MARKUP }],
    roles: ['professor'],
  });
  const experiment = await api.experiments.start.mutate({
    departmentId,
    name: MARKUP,
    strategyIds: ['default', 'm-fet'],
    termIds: [termId],
    seeds: 2,
    seconds: 1,
  });
  ids = {
    ...experiment,
    departmentId,
    runId,
    ...draft,
    ...version,
    otherId: other.draftId,
    professorId: 'professor-2',
    token: path.split('/').at(-1),
  };
});
test.afterAll(() => server.dispose());

const SETTINGS = {
  'on a phone, in Portuguese': { ...PHONE, locale: 'pt-BR' },
  'on a phone, in English, dark': { ...PHONE, colorScheme: 'dark' },
  'on a desktop, in English': {},
};

for (const [setting, options] of Object.entries(SETTINGS)) {
  test(`every page passes axe, fits the screen and keeps markup as text ${setting}`, async ({
    browser,
  }) => {
    const page = await browserOf(browser, user, options);
    expect(ROUTES.length).toBeGreaterThan(25);
    for (const route of [...ROUTES, '/no-such-page']) {
      await page.goto(server.url + route.replace(/\[(\w+)\]/g, (_, name) => ids[name]));
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      await expect(page).toHaveTitle(/\S · Horarium$/);
      await expect(page.locator('.animate-spin')).toHaveCount(0);
      await expect(page.locator('main [role=alert], img[src=x]'), route).toHaveCount(0);
      await expect(page.locator('html')).toHaveAttribute('lang', options.locale ?? 'en');
      await expectAccessible(page);
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: join(
            process.env.SCREENSHOTS,
            setting.replace(/\W+/g, '-'),
            `${route.replace(/\W+/g, '-')}.png`,
          ),
          fullPage: true,
        });
    }
    await page.finish();
  });
}
