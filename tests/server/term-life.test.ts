import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { collectionAt } from '@/domain/answers';
import { refusalOf, upload, Visitor } from '../support/client';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, moveOf, submit } from '../support/drafts';
import { fixture } from '../support/fixtures';
import { startServer } from '../support/server';
import { say } from '../support/terms';

let server, coordinator, professor, approver, departmentId, termId, api;
beforeAll(async () => {
  server = await startServer();
  ({ coordinator, professor, approver, departmentId } = await staffedDepartment(server));
  ({ api } = coordinator);
});
beforeEach(async () => {
  termId = await exampleWithAna(coordinator, departmentId);
});
afterAll(() => server.dispose());

const wordsOf = async (call) => say((await refusalOf(call))?.sentence ?? { key: 'ui.saved' });

describe('set-up', () => {
  test('deleting something in use first says what depends on it, and changes nothing', async () => {
    const draft = await feasibleDraft(coordinator, termId);
    const before = await api.drafts.get.query(draft);
    const deletion = { termId, collection: 'professors', id: 'professor-2' };
    expect((await api.setup.deleteItem.mutate(deletion)).dependents.map(say)).toEqual([
      'Answers given by Bruno Tavares will be deleted.',
      'This rule will be deleted: For Prof. Bruno Tavares, lessons fall on at most 2 days a week.',
      'These drafts will lose what they had placed with it: Solved.',
    ]);
    expect(await api.drafts.get.query(draft)).toEqual(before);
    await api.setup.deleteItem.mutate({ ...deletion, confirmed: true });
    expect(await api.drafts.get.query(draft)).toMatchObject({
      rescoredFrom: { feasible: true },
      report: { score: { feasible: false } },
    });
  });

  test('a subject takes its classes with it, and a day its marks, slots and placements', async () => {
    const draft = await feasibleDraft(coordinator, termId);
    const deletion = { termId, collection: 'subjects', id: 'programming' };
    expect((await api.setup.deleteItem.mutate(deletion)).dependents.map(say)).toContain(
      'These classes will be deleted: Programming T1 and Programming T2.',
    );
    await api.setup.deleteItem.mutate({ ...deletion, confirmed: true });
    const { week } = await api.setup.get.query({ termId });
    await api.setup.saveDetails.mutate({
      termId,
      confirmed: true,
      details: { name: 'Short week' },
      week: { ...week, days: week.days.slice(0, 4) },
    });
    const { timetable } = await api.drafts.get.query(draft);
    expect(timetable.placements).toHaveLength(48);
    expect(
      JSON.stringify([
        timetable,
        await api.rules.list.query({ termId }),
        await api.answers.form.query({ termId, professorId: 'professor-1' }),
      ]),
    ).not.toContain('"fri"');
  });

  test('what would make the term invalid is refused in words', async () => {
    const save = (collection, item) =>
      wordsOf(api.setup.saveItems.mutate({ termId, list: { collection, items: [item] } }));
    expect(await save('subjects', { name: 'Logic' })).toBe(
      '“Logic” is already in the list of subjects.',
    );
    expect(
      await save('studentSets', { id: 'period-1-A', name: 'A', subsetIds: ['period-1'] }),
    ).toMatch(/subset of itself/);
    expect(await save('professors', { name: 'Zé', email: 'zé at home' })).toMatch(
      /not an e-mail address/,
    );
    expect(await wordsOf(api.rules.delete.mutate({ termId, ruleId: 'rule-1' }))).toMatch(
      /needs the rule against clashes/,
    );
  });

  test('the usual rules are added once, and leave a changed one alone', async () => {
    const blank = await api.terms.create.mutate({ departmentId, name: 'Blank' });
    await api.rules.save.mutate({
      ...blank,
      rule: {
        kind: 'max-days',
        scope: { of: 'professors' },
        params: { days: 4 },
        tier: 'important',
      },
    });
    for (let time = 0; time < 2; time++)
      await api.rules.addPreset.mutate({ ...blank, preset: { name: 'usual' } });
    const sentences = (await api.rules.list.query(blank)).rules.map(({ sentence }) =>
      say(sentence),
    );
    expect(sentences).toHaveLength(14);
    expect(sentences.filter((text) => text.includes('days a week'))).toEqual([
      'For every professor, lessons fall on at most 4 days a week.',
    ]);
    expect(sentences).toContain('There are no lessons in this break (Lunch): every day at 12:00.');
  });
});

describe('answers', () => {
  const answer = { subjectId: 'logic', level: 'very-high', lab: 'one' };

  test('a professor edits only while collection is open; a coordinator may after, and that is recorded', async () => {
    const sheet = { termId, professorId: 'professor-1' };
    expect(await wordsOf(professor.api.answers.save.mutate({ ...sheet, note: 'Early' }))).toMatch(
      /closed/,
    );
    await api.answers.setCollection.mutate({ termId, collection: 'open' });
    await professor.api.answers.submit.mutate(sheet);
    await professor.api.answers.save.mutate({
      ...sheet,
      preferences: [answer, { ...answer, subjectId: 'deleted' }],
      marks: [{ day: 'fri', period: '8', mark: null }],
    });
    await api.answers.setCollection.mutate({ termId, collection: 'closed' });
    expect(await wordsOf(professor.api.answers.save.mutate({ ...sheet, note: 'Late' }))).toMatch(
      /closed/,
    );
    await api.answers.save.mutate({ ...sheet, note: 'By phone' });
    const form = await professor.api.answers.form.query(sheet);
    expect(form).toMatchObject({
      status: 'submitted',
      canEdit: false,
      enteredBy: 'Cora',
      note: 'By phone',
      preferences: expect.arrayContaining([answer]),
    });
    expect(form.availability).toHaveLength(3);
    const [latest] = (await api.departments.auditTrail.query({ departmentId })).entries;
    expect([latest.userName, say(latest.action)]).toEqual(['Cora', 'Answered for Ana Ribeiro.']);
  });

  test("opening collection gives an imported term the rules that heed professors' marks, once", async () => {
    const term = await api.terms.import.mutate({
      departmentId,
      file: upload('a.xml', fixture('small.m-fet.xml')),
    });
    const marks = async () =>
      (await api.rules.list.query(term)).rules.flatMap(({ rule }) => rule.params.mark ?? []);
    expect(await marks()).toEqual([]);
    for (const collection of ['open', 'closed', 'open'])
      await api.answers.setCollection.mutate({ ...term, collection });
    expect(await marks()).toEqual(['cannot', 'rather-not']);
  });

  test("the deadline's day ends in the department's time zone", async () => {
    const term = { collection: 'open', deadline: '2027-03-01' };
    expect(collectionAt(new Date('2027-03-02T02:59Z'), 'America/Sao_Paulo', term)).toBe('open');
    expect(collectionAt(new Date('2027-03-02T03:00Z'), 'America/Sao_Paulo', term)).toBe('closed');
    expect(
      await wordsOf(
        api.answers.setCollection.mutate({ termId, collection: 'open', deadline: '2020-01-01' }),
      ),
    ).toMatch(/has passed/);
  });

  test("a copied term, and one typed anew, both start from last term's answers", async () => {
    await api.answers.save.mutate({ termId, professorId: 'professor-1', preferences: [answer] });
    const typed = await api.terms.create.mutate({ departmentId, name: 'Typed' });
    await api.setup.saveItems.mutate({
      ...typed,
      list: { collection: 'subjects', items: [{ name: 'LOGIC' }, { name: 'New' }] },
    });
    await api.setup.saveItems.mutate({
      ...typed,
      list: { collection: 'professors', items: [{ name: 'A. Ribeiro', email: professor.email }] },
    });
    await api.answers.setCollection.mutate({ ...typed, collection: 'open' });
    for (const next of [typed, await api.terms.copy.mutate({ termId, name: 'Copied' })]) {
      const { professorId } = await professor.api.terms.get.query(next);
      const form = await professor.api.answers.form.query({ ...next, professorId });
      const subjectId = form.subjects.find(({ name }) => /^logic$/i.test(name)).id;
      expect(form).toMatchObject({
        status: 'none',
        prefilledFrom: 'Example: Computer Science',
        preferences: expect.arrayContaining([{ ...answer, subjectId }]),
      });
    }
  });
});

describe('approval and publishing', () => {
  const approve = (version) =>
    approver.api.versions.review.mutate({ ...version, decision: 'approved' });

  test('an approval belongs to one exact timetable, and a published version never changes', async () => {
    const draft = await feasibleDraft(coordinator, termId);
    const first = await submit(coordinator, draft);
    expect(await wordsOf(api.versions.publish.mutate(first))).toMatch(/Only an approved/);
    await approve(first);
    await api.drafts.edit.mutate(await moveOf(coordinator, draft, 'society-1.1'));
    expect(await wordsOf(api.versions.publish.mutate(first))).toMatch(/approved again/);
    expect(await refusalOf(professor.api.versions.published.query({ termId }))).toMatchObject({
      code: 'NOT_FOUND',
    });

    const second = await submit(coordinator, draft);
    await approve(second);
    expect(await api.versions.publish.mutate(second)).toEqual({ number: 1 });
    const published = await professor.api.versions.published.query({ termId });

    await api.drafts.edit.mutate(await moveOf(coordinator, draft, 'society-1.2'));
    await api.setup.saveItems.mutate({
      termId,
      list: { collection: 'subjects', items: [{ id: 'logic', name: 'Renamed' }] },
    });
    const third = await submit(coordinator, draft);
    expect(
      (await approver.api.versions.get.query(third)).since.changes.map(({ sentence }) =>
        say(sentence),
      ),
    ).toEqual([expect.stringMatching(/^Computing and Society: was .*, now /)]);
    await approve(third);
    await approver.api.versions.publish.mutate(third);
    expect(await professor.api.versions.published.query({ termId, number: 1 })).toEqual({
      ...published,
      latestNumber: 2,
    });
    expect((await api.versions.list.query({ termId })).map(({ status }) => status)).toEqual([
      'published',
      'published',
      'superseded',
    ]);
  });

  test('an infeasible draft needs a reason, and sending back a comment', async () => {
    const draft = {
      termId,
      ...(await api.drafts.create.mutate({ termId, name: 'Empty', source: { from: 'nothing' } })),
    };
    expect(await wordsOf(submit(coordinator, draft, ' '))).toMatch(/Write why/);
    const version = await submit(coordinator, draft, 'A strike.');
    expect(
      await wordsOf(approver.api.versions.review.mutate({ ...version, decision: 'returned' })),
    ).toMatch(/Say what should change/);
    await approver.api.versions.review.mutate({ ...version, decision: 'returned', comment: 'No.' });
    expect(await wordsOf(approve(version))).toMatch(/no longer under review/);
  });

  test('a comment stays with the draft until it is submitted again, and then with that submission', async () => {
    const draft = await feasibleDraft(coordinator, termId);
    const first = await submit(coordinator, draft);
    const stagesFor = async (who) => (await who.api.terms.list.query({ departmentId }))[0].stages;
    expect([await stagesFor(approver), await stagesFor(professor)]).toEqual([['submitted'], []]);
    await approver.api.versions.review.mutate({
      ...first,
      decision: 'returned',
      comment: 'Move it.',
    });
    expect((await api.drafts.get.query(draft)).returned.comment).toBe('Move it.');
    await api.drafts.edit.mutate(await moveOf(coordinator, draft, 'society-1.1'));
    const second = await submit(coordinator, draft);
    expect((await api.drafts.get.query(draft)).returned).toBeNull();
    expect((await approver.api.versions.get.query(second)).sentBack).toMatchObject({
      review: { comment: 'Move it.' },
      changes: [{ lessonId: 'society-1.1' }],
    });
  });

  test('what professors and the public get holds no answers, addresses or personal blocks', async () => {
    const rule = {
      kind: 'unavailable',
      scope: { of: 'professors', ids: ['professor-2'] },
      params: { label: 'Hospital', slots: [{ day: 'mon', period: '12' }] },
      tier: 'essential',
    };
    await api.rules.save.mutate({ termId, rule });
    const version = await submit(coordinator, await feasibleDraft(coordinator, termId));
    await approve(version);
    await api.versions.publish.mutate(version);
    await api.versions.setPublic.mutate({ termId, isPublic: true });
    for (const seen of [
      await professor.api.versions.published.query({ termId }),
      await new Visitor(server.url).api.versions.public.query({ termId }),
    ]) {
      expect(seen.view.lessons).toHaveLength(52);
      expect(JSON.stringify(seen)).not.toMatch(/Hospital|very-|rather|cannot|@|cost/);
    }
  });
});
