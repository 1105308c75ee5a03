import { describe, expect, test } from 'vitest';
import { isMetBy } from '@/domain/objection';
import {
  lessonsTaughtBy,
  ownChangesBetween,
  ownWeekOf,
  startsOpenTo,
  weekKeyOf,
} from '@/domain/own-week';
import { Sheets } from '@/domain/sheet';
import { slotsOf } from '@/domain/week';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { meetObjection, priceObjections } from '@/server/solver/editing/meet-objection';
import { viewOf } from '@/server/solver/problem/view';
import { CLOCK_WEEK, withFacts } from '../support/facts';
import { department, timetable } from '../support/ordinary-department';
import { refusal, say, slot, smallTerm, timetableOf } from '../support/terms';

const SETS = { A: ['Red'], B: ['Blue'], C: ['Red'] };
const PLACES = { A1: 'Mon 1 Ana', A2: 'Wed 1 Ana', B1: 'Tue 1 Bia', C1: 'Thu 1 Caio' };

/** Two-hour lessons. Classes A and C have the same students. */
function scorerOf(places = PLACES, { lessons = {}, extras = {}, rules = [], ...facts } = {}) {
  const all = Object.keys(places).map((id) => [
    id,
    { duration: 2, studentSetIds: SETS[id[0]], ...lessons[id] },
  ]);
  const problem = smallTerm({
    lessons: Object.fromEntries(all),
    rules,
    ...withFacts(places, facts),
  });
  return new DraftScorer(problem, timetableOf(places, extras));
}

const sheetsOf = ({ problem, timetable }) => new Sheets(viewOf(problem, timetable));

const move = (lessonId, from, to) => ({
  lessonId,
  duration: 2,
  from: slot(from),
  to: to && slot(to),
});
const time = (...moves) => ({ professorId: 'Ana', ask: { kind: 'time', classId: 'A', moves } });
const classes = (classId, wantedClassId) => ({
  professorId: 'Ana',
  ask: { kind: 'class', classId, wantedClassId },
});

function sheetsAfter(scorer, plan) {
  const changed = new Map(plan.placements.map((placement) => [placement.lessonId, placement]));
  const placements = scorer.timetable.placements.map((one) => changed.get(one.lessonId) ?? one);
  return sheetsOf({ problem: scorer.problem, timetable: { placements } });
}

/** The plan's placements in words, once it is known to give what was asked and to keep the rules. */
function met(scorer, asking) {
  const plan = meetObjection(scorer, asking);
  const after = sheetsAfter(scorer, plan);
  expect(isMetBy(asking.ask, lessonsTaughtBy(sheetsOf(scorer), 'Ana'))).toBe(false);
  expect(isMetBy(asking.ask, lessonsTaughtBy(after, 'Ana'))).toBe(true);
  expect(plan).toMatchObject({ isGranted: true, score: { feasible: true } });
  return Object.fromEntries(
    plan.placements.map(({ lessonId, start, professorId, pinned }) => [
      lessonId,
      [start.day, start.period, professorId, ...pinned].join(' '),
    ]),
  );
}

describe('another time', () => {
  test('that is free moves that lesson alone, and pins it', () => {
    const asking = time(move('A1', 'Mon 1', 'Fri 3'));
    expect(met(scorerOf(), asking)).toEqual({ A1: 'Fri 3 Ana start' });
    expect(meetObjection(scorerOf(), asking).isFewest).toBe(true);
  });

  test('that the students have taken moves what is in the way, and pins nothing of that', () => {
    const asking = time(move('A1', 'Mon 1', 'Thu 1'));
    expect(met(scorerOf(), asking)).toEqual({
      A1: 'Thu 1 Ana start',
      C1: expect.stringMatching(/^(?!Thu 1).* Caio$/),
    });
    const [{ breach }] = priceObjections(scorerOf(), [asking]);
    expect(say(breach.sentence)).toContain('Red');
  });

  test('is not met by taking a class from the professor', () => {
    // Moving B has a price, and handing it to a colleague has none.
    const slots = slotsOf(CLOCK_WEEK).filter(
      ({ day, period }) => day !== 'Tue' || Number(period) > 2,
    );
    const rules = [
      { kind: 'unavailable', scope: { of: 'studentSets', ids: ['Blue'] }, params: { slots } },
    ];
    const scorer = scorerOf({ ...PLACES, B1: 'Tue 1 Ana' }, { rules });
    expect(met(scorer, time(move('A1', 'Mon 1', 'Tue 1'))).B1).toMatch(/ Ana$/);
  });

  test('of any kind leaves the old one wholly free', () => {
    const rules = ['Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({
      kind: 'unavailable',
      scope: { of: 'professors', ids: ['Ana'] },
      tier: 'essential',
      params: { slots: CLOCK_WEEK.periods.map(({ id }) => ({ day, period: id })) },
    }));
    const scorer = scorerOf({ A1: 'Mon 1 Ana' }, { rules });
    expect(met(scorer, time(move('A1', 'Mon 1', null))).A1).toMatch(/^Mon [3-9] Ana start$/);
  });

  test('for both lessons moves both', () => {
    const both = time(move('A1', 'Mon 1', 'Tue 5'), move('A2', 'Wed 1', null));
    expect(Object.values(met(scorerOf(), both))).toEqual([
      'Tue 5 Ana start',
      expect.stringMatching(/^(?!Wed 1)/),
    ]);
  });

  test('follows lessons that have traded places', () => {
    const scorer = scorerOf({ ...PLACES, A1: 'Wed 1 Ana', A2: 'Mon 1 Ana' });
    expect(met(scorer, time(move('A1', 'Mon 1', 'Fri 3')))).toEqual({ A2: 'Fri 3 Ana start' });
  });
});

test('in an ordinary department, every plan for any other time gives it, the cheaper one too', () => {
  const before = new Sheets(viewOf(department, timetable));
  let scorer;
  for (const lesson of before.view.lessons
    .slice(0, 26)
    .filter((_, position) => position % 4 === 0)) {
    const {
      id: lessonId,
      classId,
      duration,
      start,
      professorIds: [professorId],
    } = lesson;
    const ask = { kind: 'time', classId, moves: [{ lessonId, duration, from: start, to: null }] };
    scorer = new DraftScorer(department, timetable, scorer);
    const plan = meetObjection(scorer, { professorId, ask });
    for (const offered of [plan, plan.cheaper].filter(Boolean))
      expect(
        isMetBy(ask, lessonsTaughtBy(sheetsAfter(scorer, offered), professorId)),
        lessonId,
      ).toBe(true);
  }
});

describe('another class', () => {
  test('is given up to a colleague who is free', () => {
    const scorer = scorerOf({ ...PLACES, B1: 'Mon 1 Bia' });
    expect(met(scorer, classes('A', null))).toEqual({
      A1: 'Mon 1 Caio professor',
      A2: 'Wed 1 Caio professor',
    });
  });

  test('is taken in exchange, within everyone’s hours', () => {
    const professors = { Bia: { leastHours: 2 }, Caio: { mostHours: 2 } };
    expect(met(scorerOf(PLACES, { professors }), classes('A', 'B'))).toEqual({
      A1: 'Mon 1 Bia professor',
      A2: 'Wed 1 Bia professor',
      B1: 'Tue 1 Ana professor',
    });
  });
});

test('what no edit can give is said so, and has no price', () => {
  const lessons = { B1: { needsProfessor: false, fixedProfessorIds: ['Bia'] } };
  const scorer = scorerOf({ ...PLACES, B1: 'Tue 1' }, { lessons });
  const askings = [
    classes(null, 'B'),
    time(move('A1', 'Mon 1', 'Sun 1')),
    { ...time(move('A1', 'Mon 1', 'Fri 1')), professorId: 'Caio' },
  ];
  expect(askings.map((asking) => refusal(() => meetObjection(scorer, asking)))).toEqual([
    expect.stringContaining('named in the set-up'),
    'The week no longer has the time that was asked for.',
    'In this draft, the class is not that professor’s.',
  ]);
  expect(priceObjections(scorer, askings)).toEqual([null, null, null]);
});

test('a week is the same through pins, traded lessons and others’ changes, but not through a new clock', () => {
  const keyOf = (...draft) => weekKeyOf(ownWeekOf(sheetsOf(scorerOf(...draft)), 'Ana'));
  const traded = { ...PLACES, A1: 'Wed 1 Ana', A2: 'Mon 1 Ana', B1: 'Fri 1 Caio' };
  expect(keyOf(traded, { extras: { A1: { pinned: ['start'] } } })).toBe(keyOf());
  expect(keyOf({ ...PLACES, A1: 'Mon 3 Ana' })).not.toBe(keyOf());
  const [first, ...later] = CLOCK_WEEK.periods;
  const week = { ...CLOCK_WEEK, periods: [{ ...first, startsAt: '07:30' }, ...later] };
  expect(keyOf(PLACES, { week })).not.toBe(keyOf());
});

test('a class that changes hands leaves one week and joins another, and is not called cancelled', () => {
  const weekIn = (places) => ownWeekOf(sheetsOf(scorerOf(places)), 'Bia');
  const changes = ownChangesBetween(
    weekIn(PLACES),
    weekIn({ ...PLACES, B1: 'Tue 1 Caio', C1: 'Thu 1 Bia' }),
  );
  expect(changes.map(({ sentence }) => say(sentence))).toEqual([
    'C (Thu 08:00–10:00) joins this week.',
    'B (Tue 08:00–10:00) leaves this week.',
  ]);
});

test('the times on offer are those at which the lesson fits and its students come', () => {
  const studentSets = [{ id: 'Red', name: 'Red', shifts: ['morning'] }];
  const sheets = sheetsOf(scorerOf({ A1: 'Mon 1 Ana' }, { studentSets }));
  expect(startsOpenTo(sheets, sheets.lessons.get('A1')).filter(({ day }) => day === 'Fri')).toEqual(
    ['Fri 1', 'Fri 2', 'Fri 3'].map(slot),
  );
});
