import { beforeAll, describe, expect, test, vi } from 'vitest';
import { sweepClashes } from '@/server/services/sharing/tell-of-clashes';
import { refusalOf } from '../support/client';
import { PATIENCE } from '../support/installation';
import { join, oneLessonTerm, TWO_HOUR_WEEK } from '../support/sharing';
import {
  ana,
  clashesOf,
  computing,
  database,
  datesFrom,
  faultsOf,
  lend,
  nextYear,
  pair,
  physics,
  redate,
  say,
  toldOf,
} from './sharing-scene';

let sharedRoomId;

describe('two departments that published one professor and one room on Monday at 14:00', () => {
  let logic, optics;
  beforeAll(async () => {
    [logic, optics] = await pair();
    for (const term of [logic, optics]) {
      await term.place('Mon 1 Ana Lab');
      await term.publish();
    }
  });

  test('learn nothing from a typed address, a name or an invitation', async () => {
    const { departmentId } = physics;
    await physics.api.people.invite.mutate({
      departmentId,
      invitees: [{ email: ana.email }],
      roles: ['professor'],
    });
    expect(await faultsOf(optics)).toEqual([]);
    expect(await physics.api.sharing.get.query(optics.draft)).toMatchObject({
      people: [],
      rooms: [],
    });
    expect(await physics.api.sharing.standing.query(optics.draft)).toEqual({
      canShare: true,
      shares: false,
    });
  });

  test('are both told once she is a member of both, and of nothing but when and by whom', async () => {
    await join(ana, physics);
    expect(await clashesOf(logic)).toEqual([
      'Logic is on Monday 14:00–16:00, when Prof. Ana is taken by Physics.',
    ]);
    expect(await clashesOf(optics)).toEqual([
      'Optics is on Monday 13:00–14:40, when Prof. Ana is taken by Computing.',
    ]);
    expect(await toldOf(logic)).toEqual([
      'The published timetable of Logic term clashes with Physics',
    ]);
    expect(await toldOf(optics)).toEqual([
      'The published timetable of Optics term clashes with Computing',
    ]);
    const { api, draft } = optics;
    const seen = [
      await api.sharing.get.query(draft),
      await api.drafts.get.query(draft),
      await api.sharing.clashes.query(draft),
    ];
    expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Logic|${logic.termId}`));
  });

  test('are told again for the room once it is lent and taken up, and not for a clash that they know', async () => {
    await lend(logic);
    [{ id: sharedRoomId }] = (await physics.api.sharing.get.query(optics.draft)).rooms;
    await physics.api.sharing.borrow.mutate({
      ...optics.draft,
      rooms: [{ sharedRoomId, roomId: optics.ids.Lab }],
    });
    await sweepClashes({ actor: null }, database.db);
    expect(await clashesOf(logic)).toContain(
      'Logic is in Lab on Monday 14:00–16:00, when the room is taken by Physics.',
    );
    expect([(await toldOf(logic)).length, (await toldOf(optics)).length]).toEqual([2, 2]);
  });

  test('are offered a repair, whose publishing ends the clash for both', async () => {
    const { api, termId, draft } = optics;
    const { versionId } = (await api.sharing.clashes.query({ termId })).published;
    const { plan, endsClashes } = await api.sharing.repair.query({ termId, versionId });
    expect(endsClashes).toBe(true);
    await api.drafts.edit.mutate({
      ...draft,
      requestId: crypto.randomUUID(),
      baseRevision: 1,
      placements: plan.placements,
    });
    await optics.publish();
    expect([await clashesOf(logic), await clashesOf(optics)]).toEqual([[], []]);
  });
});

test('of two processes that publish one room at the same moment, one is told', async () => {
  const both = await pair();
  const versions = [];
  for (const term of both) {
    await term.place('Mon 1 Bia Lab');
    versions.push(await term.approve());
  }
  // Neither can write its version until both have begun and gone as far as they can.
  const gate = await database.pool.connect();
  await gate.query('begin; lock table versions in share mode');
  const racing = both.map(({ api }, side) =>
    refusalOf(api.versions.publish.mutate(versions[side])),
  );
  await vi.waitFor(async () => {
    const { rows } = await database.pool.query('select from pg_locks where not granted');
    expect(rows).toHaveLength(2);
  }, PATIENCE);
  await gate.query('commit');
  gate.release();

  const refusals = await Promise.all(racing);
  expect(refusals.filter(Boolean)).toHaveLength(1);
  const loser = refusals.findIndex(Boolean);
  expect(say(refusals[loser].sentence)).toMatch(
    new RegExp(
      `^Not published: .* when the room is taken by ${['Physics', 'Computing'][loser]}\\.`,
    ),
  );
  expect(await clashesOf(both[loser], 'waiting')).toHaveLength(1);
  expect(await clashesOf(both[1 - loser])).toEqual([]);
});

test('a booking that does not clash leaves an approval standing; the version and a run keep their own', async () => {
  const [logic, optics] = await pair();
  await logic.place('Mon 1 Ana Lab');
  await logic.publish();
  await optics.place('Tue 1 Ana Lab');
  const version = await optics.approve();
  const run = {
    ...optics.draft,
    ...(await physics.api.runs.start.mutate({ termId: optics.termId, seconds: 1 })),
  };
  expect((await physics.api.runs.get.query(run)).outdated).toBe(false);
  await logic.place('Mon 2 Ana Lab');
  await logic.publish();

  const closedIn = ({ report }) =>
    report.view.closed.flatMap(({ slots }) => slots.map(({ period }) => period));
  expect(closedIn(await physics.api.drafts.get.query(optics.draft))).toEqual([]);
  const detail = await physics.api.versions.get.query(version);
  expect([detail.outdated, closedIn(detail)]).toEqual([false, ['1', '2', '1', '2']]);
  expect((await physics.api.runs.get.query(run)).outdated).toBe(true);
  const { rows } = await database.pool.query('select problem from runs where id = $1', [run.runId]);
  expect(rows[0].problem.elsewhere.bookings[0].times[0].startsAt).toBe('14:00');
  expect(await physics.api.versions.publish.mutate(version)).toEqual({ number: 1 });
});

test('hours elsewhere count in the load, and publishing checks them again', async () => {
  const professors = [{ id: 'Optics-ana', name: 'Ana', email: 'ana@example.edu', mostHours: 3 }];
  const [logic, optics] = await pair({}, { professors });
  await optics.place('Tue 1 Ana Hall');
  const version = await optics.approve();
  await logic.place('Mon 1 Ana Hall');
  await logic.publish();
  expect(say((await refusalOf(physics.api.versions.publish.mutate(version))).sentence)).toContain(
    'Prof. Ana has 4 hours a week; the most is 3. That includes 2 hours in Computing.',
  );
  const { termId, draftId } = optics.draft;
  const { workload } = await physics.api.workload.get.query({
    termId,
    source: { from: 'draft', id: draftId },
  });
  expect(workload.professors[0]).toMatchObject({
    hours: 2,
    elsewhere: [{ by: 'Computing', hours: 2 }],
  });
});

test('a held draft takes its times, follows its edits, and is first come, first served', async () => {
  const [logic, optics] = await pair();
  const isFeasible = async () =>
    (await physics.api.drafts.list.query(optics.draft))[0].score.feasible;
  await logic.place('Mon 1 Bia Lab');
  await optics.place('Mon 2 Bia Lab');
  expect(await isFeasible()).toBe(true);
  const { socket, news } = await physics.listen();
  await computing.api.sharing.hold.mutate(logic.draft);
  await vi.waitFor(
    () =>
      expect(news).toContainEqual(
        expect.objectContaining({ topic: 'sharing', termId: optics.termId }),
      ),
    PATIENCE,
  );
  socket.close();
  expect(await faultsOf(optics)).toEqual([
    'Optics is in Lab on Monday 14:50–16:00, when the room is held by Computing.',
  ]);
  expect(await isFeasible()).toBe(false);
  expect((await refusalOf(physics.api.sharing.hold.mutate(optics.draft))).sentence.key).toBe(
    'refusals.takenAlready',
  );

  await logic.place('Mon 2 Bia Lab');
  expect(await isFeasible()).toBe(true);
  await logic.place('Mon 1 Bia Lab');
  const deletion = await computing.api.drafts.delete.mutate(logic.draft);
  expect(await isFeasible()).toBe(true);
  await computing.api.terms.restore.mutate(deletion);
  expect(await isFeasible()).toBe(false);
  await computing.api.sharing.release.mutate(logic.draft);
  expect(await isFeasible()).toBe(true);
});

test('a hold that is moved onto a published time takes nothing from its owner', async () => {
  const [logic, optics] = await pair();
  await optics.place('Mon 2 Bia Lab');
  await optics.publish();
  await computing.api.sharing.hold.mutate(logic.draft);
  await logic.place('Mon 1 Bia Lab');
  expect([(await faultsOf(logic)).length, await faultsOf(optics), await clashesOf(optics)]).toEqual(
    [1, [], []],
  );
});

test('alternate weeks share a room until a change of dates makes them the same weeks', async () => {
  const inWeeks = (weeks) => ({ classes: [{ id: 'class', subjectId: 'subject', weeks }] });
  const [logic, optics] = await pair(inWeeks('odd'), inWeeks('even'));
  for (const term of [logic, optics]) {
    await term.place('Mon 1 Bia Lab');
    await term.publish();
  }
  await redate(optics, datesFrom('03-08'));
  expect([(await toldOf(logic)).length, (await toldOf(optics)).length]).toEqual([1, 1]);
  const deletion = await physics.api.terms.delete.mutate(optics.draft);
  expect(await clashesOf(logic)).toEqual([]);
  await physics.api.terms.restore.mutate(deletion);
  expect(await clashesOf(logic)).toHaveLength(1);
  await redate(optics, nextYear());
  expect(await clashesOf(logic)).toEqual([]);
});

test('a loan may be for certain times, and may end', async () => {
  const [logic, optics] = await pair();
  const monday = (startsAt, endsAt) => [{ weekday: 1, startsAt, endsAt }];
  expect(say((await refusalOf(lend(logic, monday('15:00', '13:00')))).sentence)).toBe(
    'Mon 15:00–13:00 must end after it starts.',
  );
  await lend(logic, monday('13:00', '15:00'));
  await optics.place('Mon 2 Bia Lab');
  expect(await faultsOf(optics)).toEqual([
    'Optics is in Lab on Monday 14:50–16:00, when Computing does not lend the room.',
  ]);
  await optics.place('Mon 1 Bia Lab');
  await optics.publish();

  const theirs = {
    termId: optics.termId,
    roomIds: [optics.ids.Lab],
    departmentIds: [computing.departmentId],
  };
  expect((await refusalOf(physics.api.sharing.lend.mutate(theirs))).sentence.key).toBe(
    'refusals.roomIsBorrowed',
  );
  const loan = { sharedRoomId, departmentId: physics.departmentId };
  expect(
    (await refusalOf(physics.api.sharing.endLoan.mutate({ ...optics.draft, ...loan }))).code,
  ).toBe('NOT_FOUND');
  await computing.api.sharing.endLoan.mutate({ ...logic.draft, ...loan });
  expect(await clashesOf(optics)).toEqual([
    'Optics is in Lab on Monday 13:00–14:40, but Computing no longer lends the room.',
  ]);
  expect(await toldOf(optics)).toHaveLength(1);
  expect((await physics.api.sharing.get.query(optics.draft)).rooms).toMatchObject([
    { loans: [], uses: [] },
  ]);
  expect(
    (await refusalOf(physics.api.sharing.borrow.mutate({ ...optics.draft, rooms: [loan] }))).code,
  ).toBe('NOT_FOUND');
});

test('terms without dates are compared while each is its department’s latest', async () => {
  const undated = { startsOn: null, endsOn: null };
  const [logic, optics] = await pair(undated, undated);
  await logic.place('Mon 1 Ana Hall');
  await logic.publish();
  await optics.place('Mon 1 Ana Hall');
  expect(await faultsOf(optics)).toHaveLength(1);
  const next = await oneLessonTerm(computing, 'Algebra', TWO_HOUR_WEEK);
  await next.place('Tue 1 Ana Hall');
  await next.publish();
  expect(await faultsOf(optics)).toEqual([]);
});
