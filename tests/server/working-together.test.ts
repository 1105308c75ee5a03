import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { purgeExpired } from '@/server/services/deletions/expiry';
import { refusalOf } from '../support/client';
import { startDatabase } from '../support/database';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, publish } from '../support/drafts';
import { startServer } from '../support/server';

let database, server, people, department, fernanda, cora;
beforeAll(async () => {
  database = await startDatabase();
  server = await startServer({ env: { DATABASE_URL: database.url, HORARIUM_WORKER: 'false' } });
  people = await staffedDepartment(server);
  department = { departmentId: people.departmentId };
  [fernanda, cora] = [people.admin.api, people.coordinator.api];
});
afterAll(async () => {
  await server.dispose();
  await database.dispose();
});

const newTerm = async () => ({ termId: await exampleWithAna(people.admin, people.departmentId) });
const rulesOf = async (term) => (await cora.rules.list.query(term)).rules.map(({ rule }) => rule);
const keyOf = async (call) => (await refusalOf(call))?.sentence.key;
const clashesOf = async (call) => (await refusalOf(call))?.clashes;
const remove = (term, collection, id) =>
  fernanda.setup.deleteItem.mutate({ ...term, collection, id, confirmed: true });
const restore = async ({ deletionId }) => (await cora.terms.restore.mutate({ deletionId })).notes;
const noteKeys = (notes) => notes.map(({ key }) => key.split('.').at(-1));

describe('two saves from one base', () => {
  test('of a professor both stand, and a clash changes nothing until it is settled', async () => {
    const term = await newTerm();
    const professor = async () => (await cora.setup.get.query(term)).professors[0];
    const { preferences, availability, ...opened } = await professor();
    const listOf = (changes) => ({ collection: 'professors', items: [{ ...opened, ...changes }] });
    const save = (api, changes, choices) =>
      api.setup.saveItems.mutate({
        ...term,
        list: listOf(changes),
        base: { list: listOf() },
        choices,
      });
    await save(fernanda, { email: 'new@example.edu' });
    await save(cora, { name: 'Ana R.' });
    const stale = { email: 'other@example.edu', note: 'On leave' };
    const [clash] = await clashesOf(save(cora, stale));
    expect(clash).toMatchObject({ mine: stale.email, theirs: 'new@example.edu', by: 'Fernanda' });
    expect(await professor()).toMatchObject({ name: 'Ana R.', email: 'new@example.edu', note: '' });

    await save(fernanda, { email: 'third@example.edu' }, [{ ...clash, keep: 'mine' }]);
    const [again] = await clashesOf(save(cora, stale, [{ ...clash, keep: 'mine' }]));
    await save(cora, stale, [{ ...again, keep: 'theirs' }]);
    expect(await professor()).toMatchObject({ email: 'third@example.edu', note: 'On leave' });
  });

  test('of a rule and of a class both stand', async () => {
    const term = await newTerm();
    const rule = (await rulesOf(term)).find(({ kind }) => kind === 'max-days');
    await fernanda.rules.save.mutate({ ...term, rule: { ...rule, params: { days: 1 } } });
    await cora.rules.save.mutate({ ...term, rule: { ...rule, enabled: false }, base: { rule } });
    expect(await rulesOf(term)).toContainEqual({ ...rule, params: { days: 1 }, enabled: false });

    const read = async () => {
      const { classes, lessons } = await cora.setup.get.query(term);
      const own = lessons.filter(({ classId }) => classId === classes[0].id);
      return { offering: classes[0], lessons: own.map(({ classId, ...lesson }) => lesson) };
    };
    const base = await read();
    const [first, second] = base.lessons;
    const save = (api, lessons) => api.setup.saveClass.mutate({ ...term, ...base, lessons, base });
    await save(fernanda, [first, second, { note: 'Added' }]);
    await save(cora, [{ ...first, duration: 2 }, second]);
    expect((await read()).lessons).toMatchObject([{ duration: 2 }, second, { note: 'Added' }]);
  });

  test('clash on a name, a deadline, a weight and an answer', async () => {
    const term = await newTerm();
    const draft = await feasibleDraft(people.admin, term.termId);
    const strategy = { phases: [{ method: 'first-improving', neighbourhoods: ['N1'] }] };
    const saved = await cora.strategies.save.mutate({ ...department, name: 'Old', strategy });
    const [, listed] = (await cora.strategies.list.query(department)).slice(-2);
    const { weights, labDemand } = await cora.setup.get.query(term);
    await cora.answers.setCollection.mutate({ ...term, collection: 'open' });
    const saves = {
      name: (api, n) =>
        api.drafts.rename.mutate({ ...draft, name: `D${n}`, base: { name: 'Solved' } }),
      deadline: (api, n) =>
        api.answers.setCollection.mutate({
          ...term,
          collection: 'open',
          deadline: `2099-01-0${n}`,
          base: { deadline: null },
        }),
      important: (api, n) =>
        api.setup.saveScoring.mutate({
          ...term,
          labDemand,
          weights: { ...weights, important: n },
          base: { weights, labDemand },
        }),
      note: (api, n) =>
        api.answers.save.mutate({
          ...term,
          professorId: 'professor-1',
          note: `N${n}`,
          base: { preferences: {}, marks: {}, note: '' },
        }),
    };
    const byName = [
      (api, n) =>
        api.strategies.save.mutate({
          ...department,
          ...saved,
          name: `S${n}`,
          strategy,
          base: { name: 'Old', strategy: listed.strategy },
        }),
      (api, n) =>
        api.departments.update.mutate({
          ...department,
          name: `C${n}`,
          timeZone: 'UTC',
          base: { name: 'Computing', timeZone: 'UTC' },
        }),
    ];
    for (const [field, save] of [...Object.entries(saves), ...byName.map((one) => ['name', one])]) {
      await save(fernanda, 1);
      const clashes = await clashesOf(save(cora, 2));
      expect(clashes.map(({ path, by }) => [path.at(-1), by])).toEqual([[field, 'Fernanda']]);
    }
  });

  test('of someone’s roles both stand', async () => {
    const member = { ...department, userId: people.approver.userId, base: { roles: ['approver'] } };
    await fernanda.people.setRoles.mutate({ ...member, roles: ['approver', 'professor'] });
    await cora.people.setRoles.mutate({ ...member, roles: ['approver'] });
    const [{ roles }] = (await people.approver.api.accounts.me.query()).memberships;
    expect(roles.toSorted()).toEqual(['approver', 'professor']);
  });
});

describe('what was deleted', () => {
  test('comes back with all that went with it, in its old place', async () => {
    const term = await newTerm();
    const draft = await feasibleDraft(people.admin, term.termId);
    const sheet = { ...term, professorId: 'professor-1' };
    await cora.answers.save.mutate({ ...sheet, note: 'Mornings' });
    await cora.answers.submit.mutate(sheet);
    const rule = { kind: 'max-days', params: { days: 5 }, tier: 'desirable' };
    for (const ids of [['professor-1'], ['professor-2', 'professor-1', 'professor-3']])
      await cora.rules.save.mutate({
        ...term,
        rule: { ...rule, scope: { of: 'professors', ids } },
      });
    const { studentSets } = await cora.setup.get.query(term);
    const fixed = { fixedProfessorIds: ['professor-1'], needsProfessor: false };
    await cora.setup.saveClass.mutate({
      ...term,
      offering: { subjectId: 'logic' },
      lessons: [fixed],
    });
    const everything = async () => [
      await cora.setup.get.query(term),
      await rulesOf(term),
      await cora.answers.form.query(sheet).catch(() => null),
      await cora.drafts.get.query(draft).then(
        ({ view, timetable }) => [view, timetable],
        () => null,
      ),
    ];
    const before = await everything();
    for (const deleting of [
      () => remove(term, 'professors', 'professor-1'),
      () => remove(term, 'subjects', 'logic'),
      () => remove(term, 'classes', 'logic-1'),
      () => remove(term, 'studentSets', studentSets[1].id),
      () => fernanda.rules.delete.mutate({ ...term, ruleId: 'rule-2' }),
      () => fernanda.drafts.delete.mutate(draft),
    ]) {
      const deletion = await deleting();
      expect(await everything()).not.toEqual(before);
      expect(await restore(deletion)).toEqual([]);
      expect(await everything()).toEqual(before);
      expect(await keyOf(restore(deletion))).toBe('refusals.notFound');
    }
  });

  test('gives way to what has come or gone since', async () => {
    const term = await newTerm();
    const ana = await remove(term, 'professors', 'professor-1');
    const items = [{ name: 'Ana Ribeiro', email: 'ana@example.edu' }];
    await cora.setup.saveItems.mutate({ ...term, list: { collection: 'professors', items } });
    expect(noteKeys(await restore(ana))).toEqual(['renamed', 'emailTaken']);
    const { professors, lessons } = await cora.setup.get.query(term);
    expect(professors[0]).toMatchObject({ name: 'Ana Ribeiro (2)', email: null });

    const [setId] = lessons.find(({ classId }) => classId === 'logic-1').studentSetIds;
    const offering = await remove(term, 'classes', 'logic-1');
    const subject = await remove(term, 'subjects', 'logic');
    await remove(term, 'studentSets', setId);
    expect(await keyOf(restore(offering))).toBe('deleted.needsOthers');
    await restore(subject);
    expect(noteKeys(await restore(offering))).toEqual(['goneSince']);
  });

  test('takes the defaults of fields that it was kept without', async () => {
    const term = await newTerm();
    const deletion = await remove(term, 'professors', 'professor-2');
    await database.pool.query(
      `update deletions set remains = remains #- '{setup,before,professors,0,active}' where id = $1`,
      [deletion.deletionId],
    );
    await restore(deletion);
    expect((await cora.setup.get.query(term)).professors[1].active).toBe(true);
  });

  test('a published term is out of everyone’s sight, comes back whole, and goes after 30 days', async () => {
    const term = await newTerm();
    const { name, week } = await cora.setup.get.query(term);
    const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
    await cora.setup.saveDetails.mutate({ ...term, details, week });
    await publish(people.admin, await feasibleDraft(people.admin, term.termId));
    await cora.versions.setPublic.mutate({ ...term, isPublic: true });
    const { path } = await cora.files.subscribe.mutate({ ...term, selection: {} });
    const run = { ...term, ...(await cora.runs.start.mutate({ ...term, seconds: 5 })) };
    expect(await cora.terms.inUse.query(term)).toEqual({
      publishedVersions: 1,
      hasPublicPage: true,
      calendarLinks: 1,
      isCollecting: false,
      activeRuns: 1,
    });
    const sightings = async () => [
      (await cora.terms.list.query(department)).some(({ id }) => id === term.termId),
      !(await refusalOf(cora.terms.get.query(term))),
      !(await refusalOf(cora.versions.public.query(term))),
      (await people.admin.fetch(path)).ok,
    ];
    const isListed = async ({ deletionId }) =>
      (await cora.terms.deletions.query(department)).some(({ id }) => id === deletionId);
    const age = (days) =>
      database.pool.query(
        ['terms', 'deletions']
          .map((table) => `update ${table} set deleted_at = deleted_at - interval '${days} days'`)
          .join(';'),
      );

    const deletion = await fernanda.terms.delete.mutate(term);
    expect(await sightings()).toEqual([false, false, false, false]);
    await age(29);
    await purgeExpired(database.db);
    expect(await isListed(deletion)).toBe(true);
    await restore(deletion);
    expect(await sightings()).toEqual([true, true, true, true]);
    expect(JSON.stringify(await cora.runs.get.query(run))).toContain('"stopped"');

    const last = await fernanda.terms.delete.mutate(term);
    await age(31);
    expect([await isListed(last), await keyOf(restore(last))]).toEqual([
      false,
      'refusals.notFound',
    ]);
    const count = async () => (await database.pool.query('select from terms')).rowCount;
    const kept = await count();
    await purgeExpired(database.db);
    expect(await count()).toBe(kept - 1);
  });
});
