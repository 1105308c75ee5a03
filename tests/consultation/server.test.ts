import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { speaker } from '@/messages';
import { founder, refusalOf } from '../support/client';
import { member } from '../support/department';
import { departmentDraft } from '../support/department-draft';
import { moveOf, publish, submit } from '../support/drafts';
import { startServer } from '../support/server';
import { say } from '../support/terms';

const DEADLINE = '2099-03-01';

let server, cora, ana, bruno, aldo, draft, term;

beforeAll(async () => {
  server = await startServer();
  cora = await founder(server);
  const { departmentId } = cora;
  ana = Object.assign(await member(cora, departmentId, 'Ana', ['professor']), { id: 'ana' });
  bruno = Object.assign(await member(cora, departmentId, 'Bruno', ['professor']), { id: 'bruno' });
  aldo = await member(cora, departmentId, 'Aldo', ['approver']);
  draft = await departmentDraft(cora, departmentId);
  term = { termId: draft.termId };
  const items = [{ id: 'bruno', name: 'Bruno Carvalho', email: bruno.email }];
  await cora.api.setup.saveItems.mutate({ ...term, list: { collection: 'professors', items } });
});
afterAll(() => server.dispose());

const weekOf = ({ api, id }, occasion = 'proposal') =>
  api.consultation.week.query({ ...term, professorId: id, occasion });
const inPlaceOf = (id) => ({ api: cora.api, id });
const seenBy = async (who, occasion = 'proposal') => ({
  ...term,
  occasion,
  professorId: who.id,
  digest: (await weekOf(who, occasion)).digest,
});
const agree = async (who) => who.api.consultation.agree.mutate(await seenBy(who));
const object = async (who, ask, comment, occasion) => ({
  ...term,
  ...(await who.api.consultation.object.mutate({ ...(await seenBy(who, occasion)), ask, comment })),
});
const ON_WEEK = { kind: 'comment', classId: null };

async function put(target = draft, more = {}) {
  const { revision } = await cora.api.drafts.get.query(target);
  return cora.api.consultation.put.mutate({ ...target, revision, deadline: DEADLINE, ...more });
}

async function anyOtherTime(who, occasion) {
  const [{ id: lessonId, classId, duration, start }] = (await weekOf(who, occasion)).view.lessons;
  return { kind: 'time', classId, moves: [{ lessonId, duration, from: start, to: null }] };
}

async function applying(objection, target, more) {
  const { revision, answer } = await cora.api.consultation.plan.query({ ...target, ...objection });
  const edit = { requestId: randomUUID(), baseRevision: revision, placements: answer.placements };
  return { input: { ...target, ...objection, ...edit, ...more }, plan: answer };
}

/** The messages that have come since the last look, each as its lines. Each must be sayable in Portuguese too. */
async function newsFor({ api }) {
  const unread = (await api.inbox.list.query({})).messages.filter(({ readAt }) => !readAt);
  if (unread.length > 0) await api.inbox.markRead.mutate({ ids: unread.map(({ id }) => id) });
  return unread.reverse().map(({ subject, details }) => {
    [subject, ...details].forEach((sentence) => speaker('pt-BR')(sentence));
    return [subject, ...details].map((sentence) => say(sentence));
  });
}

const overview = () => cora.api.consultation.overview.query(term);
const voiceOf = ({ voices }, id) => voices.find(({ professorId }) => professorId === id);
const wordsOf = async (call) => say((await refusalOf(call)).sentence);

describe('from a draft to a second version', () => {
  test('nothing shows until a draft is put to the professors, with a date still to come', async () => {
    expect(await weekOf(ana)).toBeNull();
    expect(await wordsOf(put(draft, { deadline: '2020-01-01' }))).toMatch(/That day is over/);
    await put(draft, { note: 'Rooms may change.' });
    await put(draft, { note: 'Rooms may change.' });
    expect(await newsFor(ana)).toEqual([
      [expect.stringMatching(/look at your proposed week by .*2099/), '“Rooms may change.”'],
    ]);
    expect(await newsFor(aldo)).toEqual([]);
    await newsFor(bruno);
  });

  test('a professor gets her own week and hours, and nothing of a colleague’s', async () => {
    const week = await weekOf(ana);
    const { lessons } = (await cora.api.drafts.get.query(draft)).report.view;
    const hers = lessons.filter(({ professorIds }) => professorIds.includes('ana'));
    expect(week.view.lessons.map(({ id }) => id)).toEqual(hers.map(({ id }) => id));
    expect(week.proposed.hours.workload.professors).toMatchObject([{ professorId: 'ana' }]);
    const strangers = lessons
      .flatMap(({ professorIds }) => professorIds)
      .filter((id) => !hers.some(({ professorIds }) => professorIds.includes(id)));
    expect(strangers).not.toEqual([]);
    for (const id of strangers) expect(JSON.stringify(week)).not.toContain(`"${id}"`);
  });

  test('an agreement is to a week: unshown edits leave it, shown ones void it, and undoing restores it', async () => {
    await agree(bruno);
    const seen = await seenBy(bruno);
    const [{ id: lessonId }] = (await weekOf(bruno)).view.lessons;
    await cora.api.drafts.edit.mutate(await moveOf(cora, draft, lessonId));
    expect((await overview()).behind).toEqual(['Bruno Carvalho']);
    expect(await weekOf(bruno)).toMatchObject({ proposed: { standing: { stance: 'agreed' } } });
    const version = await submit(cora, draft);
    expect(voiceOf(await aldo.api.consultation.onVersion.query(version), 'bruno').stance).toBe(
      'changed',
    );

    await put();
    expect(await newsFor(ana)).toEqual([]);
    expect(await newsFor(bruno)).toEqual([
      [
        expect.stringContaining('your proposed week has changed'),
        expect.stringContaining(': was '),
      ],
    ]);
    expect(voiceOf(await overview(), 'bruno')).toMatchObject({
      stance: 'changed',
      changes: [{ lessonId }],
    });
    expect(await wordsOf(bruno.api.consultation.agree.mutate(seen))).toMatch(/has just changed/);

    await cora.api.drafts.reverse.mutate({
      ...draft,
      requestId: randomUUID(),
      kind: 'undo',
      revision: 1,
    });
    await put();
    expect(voiceOf(await overview(), 'bruno').stance).toBe('agreed');
  });

  test('an objection that asks nothing, or what cannot be, is refused with the cause', async () => {
    const ask = await anyOtherTime(ana);
    const [move] = ask.moves;
    const [{ id: othersClass }] = (await weekOf(ana)).otherClasses;
    const refused = [
      [ON_WEEK, /Write the comment/],
      [{ ...ask, moves: [] }, /at least one lesson/],
      [{ ...ask, moves: [move, move] }, /same time/],
      [{ ...ask, moves: [{ ...move, to: { day: 'never', period: 'M1' } }] }, /does not fit/],
      [{ ...ask, classId: othersClass }, /not in this week/],
      [{ kind: 'class', classId: null, wantedClassId: null }, /Choose a class/],
      [{ kind: 'class', classId: null, wantedClassId: ask.classId }, /cannot be asked for/],
    ];
    for (const [wrong, cause] of refused) expect(await wordsOf(object(ana, wrong))).toMatch(cause);
  });

  test('an objection is priced, applied at that price with one reply, and waits again if undone', async () => {
    await agree(ana);
    await newsFor(cora);
    const objection = await object(ana, await anyOtherTime(ana), 'Physiotherapy.');
    expect(await object(ana, await anyOtherTime(ana), 'Physiotherapy.')).toEqual(objection);
    expect(await wordsOf(agree(ana))).toMatch(/still open/);
    expect(await newsFor(cora)).toEqual([
      [
        expect.stringContaining('Ana Souza objects'),
        expect.stringContaining('any other time instead of'),
        '“Physiotherapy.”',
      ],
    ]);
    const [{ price }] = await cora.api.consultation.inDraft.query(draft);
    const { input, plan } = await applying(objection, draft, { reply: 'Done.' });
    expect(plan.score).toEqual(price.score);
    expect(await wordsOf(cora.api.consultation.meet.mutate({ ...input, placements: [] }))).toMatch(
      /would not have what was asked/,
    );
    await cora.api.consultation.meet.mutate(input);
    await cora.api.consultation.meet.mutate(input);
    const { report, revision } = await cora.api.drafts.get.query(draft);
    expect(report.score.cost).toBeCloseTo(plan.score.cost);
    expect(await newsFor(ana)).toEqual([
      expect.arrayContaining([
        expect.stringContaining('was accepted'),
        '“Done.”',
        say(plan.changes[0].sentence),
      ]),
    ]);
    expect(await weekOf(ana)).toMatchObject({
      objections: [{ state: 'applied', isMet: true, reply: 'Done.', answeredBy: 'Fernanda' }],
      proposed: { standing: { stance: 'replied' } },
    });
    expect(await cora.api.consultation.inDraft.query(draft)).toEqual([]);

    const reverse = (kind) =>
      cora.api.drafts.reverse.mutate({ ...draft, requestId: randomUUID(), kind, revision });
    await reverse('undo');
    expect(await cora.api.consultation.inDraft.query(draft)).toMatchObject([
      { state: 'applied', isMet: false },
    ]);
    await reverse('redo');
    await agree(ana);
  });

  test('declining needs a reply, and is final', async () => {
    await newsFor(bruno);
    const objection = await object(bruno, ON_WEEK, 'Too many mornings.');
    const decline = (reply) =>
      cora.api.consultation.reply.mutate({ ...objection, state: 'declined', reply });
    expect(await wordsOf(decline(' '))).toMatch(/Write a reply/);
    await decline('Nobody else can.');
    expect(await newsFor(bruno)).toEqual([
      [
        expect.stringContaining('declined'),
        'You asked: A comment on the week.',
        '“Nobody else can.”',
      ],
    ]);
    expect(await wordsOf(decline('Again.'))).toMatch(/already has a reply/);
    expect(await wordsOf(bruno.api.consultation.withdraw.mutate(objection))).toMatch(
      /already has a reply/,
    );
  });

  test('once it is closed only a coordinator records answers, as for those with no account', async () => {
    await cora.api.consultation.close.mutate(term);
    expect(await wordsOf(agree(bruno))).toMatch(/time to answer is over/);
    expect(await wordsOf(object(bruno, ON_WEEK, 'Late.'))).toMatch(/time to answer is over/);
    await agree(inPlaceOf('carla'));
    await object(inPlaceOf('daniel'), ON_WEEK, 'He has surgery in May.');
    expect(voiceOf(await overview(), 'carla')).toMatchObject({
      stance: 'agreed',
      hasAccount: false,
      enteredBy: 'Fernanda',
    });
  });

  test('a deleted professor’s words, and a deleted draft’s consultation, come back with them', async () => {
    const before = await overview();
    const restore = ({ deletionId }) => cora.api.terms.restore.mutate({ deletionId });
    const professor = await cora.api.setup.deleteItem.mutate({
      ...term,
      collection: 'professors',
      id: 'daniel',
      confirmed: true,
    });
    expect((await cora.api.consultation.status.query(term)).open).toBe(0);
    await restore(professor);
    const deleted = await cora.api.drafts.delete.mutate(draft);
    expect(await weekOf(ana)).toBeNull();
    await restore(deleted);
    expect(await overview()).toEqual(before);
  });

  let first;
  test('approvers see who agreed and what is open, but not why', async () => {
    first = await submit(cora, draft);
    const said = await aldo.api.consultation.onVersion.query(first);
    expect(
      ['ana', 'bruno', 'carla', 'daniel', 'eduarda'].map((id) => voiceOf(said, id).stance),
    ).toEqual(['agreed', 'replied', 'agreed', 'objected', 'silent']);
    expect(said.objections.map(({ state }) => state)).toEqual(['applied', 'declined', 'open']);
    expect(JSON.stringify(said)).not.toMatch(/surgery|Physiotherapy/);
    await aldo.api.versions.review.mutate({ ...first, decision: 'approved' });
    await aldo.api.versions.publish.mutate(first);
    expect(await weekOf(ana)).toBeNull();
  });

  test('after publishing, a request leads to the next version, and the first keeps its record', async () => {
    const record = await aldo.api.consultation.onVersion.query(first);
    const request = await object(bruno, await anyOtherTime(bruno, 'published'), '', 'published');
    const takeUp = (objection) =>
      cora.api.consultation.takeUp.mutate({ ...objection, name: 'Changes' });
    const next = { ...term, ...(await takeUp(request)) };
    expect(next.draftId).not.toBe(draft.draftId);
    const left = { ...term, objectionId: record.objections[2].id };
    expect((await takeUp(left)).draftId).toBe(next.draftId);
    await cora.api.consultation.reply.mutate({ ...left, state: 'settled', reply: 'Covered.' });
    await newsFor(bruno);
    await cora.api.consultation.meet.mutate((await applying(request, next)).input);
    expect((await newsFor(bruno))[0]).toContain(
      'It takes effect when the next version is published.',
    );
    expect((await weekOf(bruno, 'published')).objections.at(-1)).toMatchObject({
      state: 'applied',
      isMet: false,
    });

    await newsFor(ana);
    await put(next);
    expect(await newsFor(ana)).toEqual([]);
    expect(await newsFor(bruno)).toHaveLength(1);
    expect(voiceOf(await overview(), 'ana').stance).toBe('untouched');
    await publish(cora, next);
    expect((await weekOf(bruno, 'published')).objections.at(-1).isMet).toBe(true);
    expect((await aldo.api.consultation.onVersion.query(first)).objections).toMatchObject(
      record.objections.map(({ state, reply }) => ({ state, reply })),
    );
  });

  test('what a professor said is in her download, and goes when she is erased', async () => {
    const held = Buffer.from((await ana.api.privacy.download.query()).base64, 'base64').toString();
    expect(held).toContain('Physiotherapy.');
    await cora.api.privacy.erase.mutate({ email: ana.email });
    const said = await cora.api.consultation.onVersion.query(first);
    expect(voiceOf(said, 'ana').stance).toBe('silent');
    expect(JSON.stringify([said, await cora.api.inbox.list.query({})])).not.toContain(
      'Physiotherapy',
    );
  });
});
