import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { speaker } from '@/messages';
import { founder, refusalOf } from '../support/client';
import { member } from '../support/department';
import { publish, submit } from '../support/drafts';
import {
  COMPUTING,
  draftWith,
  importTerm,
  MATHEMATICS,
  publishWith,
  slotsOn,
} from '../support/requests';
import { startServer } from '../support/server';

const say = speaker('en');
const MORNING = ['0730', '0820', '0920', '1010', '1110'];
const WISH = {
  subject: 'Calculus',
  code: 'MAT101',
  hours: 2,
  seats: 40,
  studentSetIds: ['first'],
  slots: [...slotsOn('Monday', ...MORNING), ...slotsOn('Tuesday', ...MORNING.slice(0, 3))],
};

let server, asker, host;
let year = 2030;

const whyNot = async (call) => say((await refusalOf(call)).sentence);
const setupOf = async ({ api, termId }) => ({
  ...(await api.setup.get.query({ termId })),
  rules: (await api.rules.list.query({ termId })).rules.map(({ rule }) => rule),
});
const seenBy = async ({ api, departmentId }, requestId) =>
  (await api.requests.list.query({ departmentId })).find(({ id }) => id === requestId);

async function ask(wish = {}) {
  const input = { termId: asker.termId, hostId: host.departmentId, wish: { ...WISH, ...wish } };
  return (await asker.api.requests.ask.mutate(input)).requestId;
}

async function act(side, action, requestId, more = {}) {
  const { revision } = await seenBy(side, requestId);
  const input = { departmentId: side.departmentId, requestId, revision };
  return side.api.requests[action].mutate({ ...input, venue: { termId: host.termId }, ...more });
}

async function granted(wish, classId = null) {
  const requestId = await ask(wish);
  await act(host, 'accept', requestId, { venue: { termId: host.termId, classId } });
  return { requestId, classId: (await seenBy(host, requestId)).venue.classId };
}

async function newsOf({ api }) {
  const { messages } = await api.inbox.list.query({});
  return messages
    .filter(({ subject }) => subject.key.startsWith('requests.'))
    .map(({ subject, details }) => [subject, ...details].map(say));
}

/** The essential rules that a draft with these starts would break. */
async function breachesOf(side, starts) {
  const draft = await side.api.drafts.get.query(await draftWith(side, side.termId, starts));
  return draft.report.violations
    .filter(({ tier }) => tier === 'essential')
    .map(({ sentence }) => say(sentence));
}

beforeAll(async () => {
  server = await startServer();
  asker = await founder(server);
  const other = await asker.api.departments.create.mutate({ name: 'Maths', timeZone: 'UTC' });
  const roles = ['coordinator', 'approver'];
  host = Object.assign(await member(asker, other.departmentId, 'Marta', roles), other);
});
afterAll(() => server.dispose());

beforeEach(async () => {
  year++;
  for (const [side, term] of [
    [asker, COMPUTING],
    [host, MATHEMATICS],
  ]) {
    const [startsOn, endsOn] = [term.startsOn, term.endsOn].map((date) => year + date.slice(4));
    side.termId = await importTerm(side, side.departmentId, { ...term, startsOn, endsOn });
  }
});

test('an accepted request is a class there, kept to the periods that lie within its times', async () => {
  const requestId = await ask();
  expect((await newsOf(host))[0]).toEqual([
    'Computing asks for a class of MAT101 Calculus in 2031.1',
    '2 h a week, 40 seats, for First year.',
    'Times that would do: Mon 07:30–12:00 and Tue 07:30–10:10.',
  ]);
  await act(host, 'accept', requestId);
  const { subjects, classes, lessons, studentSets, rules } = await setupOf(host);
  expect(subjects[1]).toMatchObject({ name: 'Calculus', code: 'MAT101' });
  expect(classes[1]).toMatchObject({ subjectId: subjects[1].id, hours: 2, seats: 40 });
  expect(studentSets.map(({ name }) => name)).toEqual(
    ['First year', 'Group A', 'Group B'].map((name) => `${name} (Computing)`),
  );
  expect(lessons.slice(1)).toMatchObject([{ duration: 1, studentSetIds: [studentSets[0].id] }]);
  expect(rules[1].params.slots).toEqual([
    ...slotsOn('Monday', '0800', '1000'),
    ...slotsOn('Tuesday', '0800'),
  ]);
  expect(await seenBy(asker, requestId)).toMatchObject({ state: 'accepted', venue: null });
  expect((await newsOf(asker))[0][0]).toContain('Maths accepted your request');
});

test('once published it takes the students’ time by the clock, and follows later versions', async () => {
  const { requestId, classId } = await granted();
  const logicAt = async (start) => (await breachesOf(asker, { logic: start })).length;
  expect(await logicAt('Monday 0920')).toBe(0);

  await publishWith(host, host.termId, { algebra: 'Monday 1400', [classId]: 'Monday 0800' });
  expect((await breachesOf(asker, { logic: 'Monday 0920' }))[0]).toContain('Maths');
  expect([await logicAt('Monday 0730'), await logicAt('Monday 1010')]).toEqual([1, 0]);
  expect((await newsOf(asker))[0][1]).toBe('Published at: Mon 08:00–10:00.');

  const { revision } = await seenBy(asker, requestId);
  await publishWith(host, host.termId, { algebra: 'Tuesday 1400', [classId]: 'Monday 0800' });
  expect((await seenBy(asker, requestId)).revision).toBe(revision);

  await publishWith(host, host.termId, { algebra: 'Tuesday 1400', [classId]: 'Monday 1000' });
  expect([await logicAt('Monday 0730'), await logicAt('Monday 1010')]).toEqual([0, 1]);
  expect((await newsOf(asker))[0].slice(1)).toEqual([
    'Published at: Mon 10:00–12:00.',
    'Before: Mon 08:00–10:00.',
  ]);

  await act(asker, 'withdraw', requestId);
  expect(await logicAt('Monday 1010')).toBe(0);
  expect((await newsOf(host))[0][1]).toContain('The class stays in your set-up');
});

test('the students’ lessons at home take their time from the host, group by group', async () => {
  const [ofA, ofB] = [
    await granted({ studentSetIds: ['a'] }),
    await granted({ studentSetIds: ['b'] }),
  ];
  expect((await setupOf(host)).subjects).toHaveLength(2);
  await publishWith(asker, asker.termId, { logic: 'Monday 0820' });
  const withFirst = (first, second) =>
    breachesOf(host, {
      algebra: 'Monday 1400',
      [first.classId]: 'Monday 0800',
      [second.classId]: 'Tuesday 0800',
    });
  expect(await withFirst(ofA, ofB)).toEqual([expect.stringContaining('Group A (Computing)')]);
  expect(await withFirst(ofB, ofA)).toEqual([]);
});

test('a class published outside the agreed times, or dropped, is reported as such', async () => {
  const { requestId, classId } = await granted();
  const { api, termId } = host;
  const draft = await draftWith(host, termId, { algebra: 'Monday 0800', [classId]: 'Monday 1400' });
  const version = await submit(host, draft, 'No other professor');
  await api.versions.review.mutate({ ...version, decision: 'approved' });
  await api.versions.publish.mutate(version);
  expect((await newsOf(asker))[0][2]).toBe('Outside the times agreed: Mon 14:00–16:00.');

  await api.setup.deleteItem.mutate({
    termId,
    collection: 'classes',
    id: classId,
    confirmed: true,
  });
  expect((await seenBy(asker, requestId)).granted.lost).toBe('class');
  await publish(host, draft);
  expect((await newsOf(asker))[0][0]).toContain('no longer has MAT101 Calculus');
});

test('times that hold no whole lesson there cannot be accepted, but others can be offered', async () => {
  const requestId = await ask({ slots: slotsOn('Monday', '0730', '0820') });
  expect(await whyNot(act(host, 'accept', requestId))).toContain('do not fit');
  expect(await whyNot(act(host, 'offer', requestId, { slots: [] }))).toContain('do not fit');
  const slots = [...slotsOn('Monday', '1400'), ...slotsOn('Wednesday', '1400')];
  await act(host, 'offer', requestId, { slots, comment: 'Afternoons only' });
  expect((await newsOf(asker))[0].slice(1)).toEqual([
    'Times offered: Mon/Wed 14:00–16:00.',
    '“Afternoons only”',
  ]);
  expect((await setupOf(host)).classes).toHaveLength(1);
  await act(asker, 'agree', requestId);
  expect((await setupOf(host)).rules[1].params.slots).toEqual(slots);
  const { steps } = await seenBy(host, requestId);
  expect(steps.map(({ kind }) => kind)).toEqual(['asked', 'offered', 'agreed']);
});

test('students join a published class, and a change counts only once it is accepted', async () => {
  await publishWith(host, host.termId, { algebra: 'Monday 1000' });
  const { requestId } = await granted({}, 'algebra');
  const seats = async () => (await setupOf(host)).classes.map((offering) => offering.seats);
  expect(await seats()).toEqual([65]);

  const wish = { ...WISH, seats: 30, studentSetIds: ['second'] };
  await act(asker, 'change', requestId, { wish });
  expect(await breachesOf(asker, { logic: 'Monday 1010' })).toHaveLength(1);
  await act(host, 'decline', requestId, { comment: 'Too late' });
  expect(await seenBy(asker, requestId)).toMatchObject({ state: 'accepted', wish: { seats: 40 } });

  await act(asker, 'change', requestId, { wish });
  await act(host, 'accept', requestId, { venue: { termId: host.termId, classId: 'algebra' } });
  expect(await seats()).toEqual([55]);
  expect((await setupOf(host)).rules).toHaveLength(2);
  expect(await breachesOf(asker, { logic: 'Monday 1010' })).toEqual([]);
});

test('declining takes a reason, and the request can be put again', async () => {
  const requestId = await ask();
  expect(await whyNot(act(host, 'decline', requestId, { comment: ' ' }))).toBe(
    'Say why you decline.',
  );
  await act(host, 'decline', requestId, { comment: 'No professor' });
  expect((await newsOf(asker))[0][1]).toBe('“No professor”');
  expect(await whyNot(act(host, 'accept', requestId))).toContain('has been declined');
  await act(asker, 'change', requestId, { wish: WISH });
  expect((await seenBy(host, requestId)).state).toBe('asked');
});

test('of an acceptance and a withdrawal at one moment, just one happens', async () => {
  const step = { requestId: await ask(), revision: 1 };
  const venue = { termId: host.termId };
  const refusals = await Promise.all([
    refusalOf(host.api.requests.accept.mutate({ ...step, departmentId: host.departmentId, venue })),
    refusalOf(asker.api.requests.withdraw.mutate({ ...step, departmentId: asker.departmentId })),
  ]);
  expect(refusals.filter(Boolean)).toMatchObject([
    { sentence: { key: 'requests.changedMeanwhile' } },
  ]);
  expect((await setupOf(host)).classes).toHaveLength(refusals[0] ? 1 : 2);
});

test('what cannot be asked or granted is refused with its cause', async () => {
  expect(await whyNot(ask({ studentSetIds: [] }))).toContain('Choose the students');
  expect(await whyNot(ask({ hours: 10 }))).toContain('come to 8 h, and the class needs 10 h');
  expect(await whyNot(ask({ slots: slotsOn('Sunday', '0730') }))).toContain('week has changed');
  expect(await whyNot(granted({ hours: 4 }, 'algebra'))).toContain('Algebra T01 has 2 h a week');
  const requestId = await ask();
  const acceptIn = (termId) => whyNot(act(host, 'accept', requestId, { venue: { termId } }));
  const past = { ...MATHEMATICS, startsOn: '2020-03-02', endsOn: '2020-07-01' };
  const earlier = await importTerm(host, host.departmentId, past);
  expect(await acceptIn(earlier)).toContain('no date in common');
  expect(await acceptIn(asker.termId)).toContain('Choose another');
  const undated = { ...COMPUTING, startsOn: null, endsOn: null };
  asker.termId = await importTerm(asker, asker.departmentId, undated);
  expect(await whyNot(ask())).toContain('needs its first and last day');
});

test('deleting the host’s term frees the students and says so, until it is restored', async () => {
  const { requestId, classId } = await granted();
  await publishWith(host, host.termId, { algebra: 'Monday 1400', [classId]: 'Monday 0800' });
  const { deletionId } = await host.api.terms.delete.mutate({ termId: host.termId });
  expect((await newsOf(asker))[0][0]).toBe('Maths deleted its term 2031/1');
  expect((await seenBy(asker, requestId)).granted).toMatchObject({
    lost: 'term',
    publishedTimes: [],
  });
  expect(await breachesOf(asker, { logic: 'Monday 0820' })).toEqual([]);
  await host.api.terms.restore.mutate({ departmentId: host.departmentId, deletionId });
  expect(await breachesOf(asker, { logic: 'Monday 0820' })).toHaveLength(1);
});

test('in a copied term, the same request takes last time’s class without doubling anything', async () => {
  const { classId } = await granted();
  for (const side of [asker, host]) {
    ({ termId: side.termId } = await side.api.terms.copy.mutate({
      termId: side.termId,
      name: 'Next',
    }));
    const details = { name: 'Next', startsOn: `${year}-08-04`, endsOn: `${year}-12-05` };
    const { week } = await setupOf(side);
    await side.api.setup.saveDetails.mutate({ termId: side.termId, details, week });
  }
  await granted({ seats: 35 }, classId);
  const { classes, studentSets, rules } = await setupOf(host);
  expect(classes.map(({ seats }) => seats)).toEqual([25, 35]);
  expect([studentSets.length, rules.length]).toEqual([3, 2]);
});
