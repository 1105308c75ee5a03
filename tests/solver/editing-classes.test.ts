import { describe, expect, test } from 'vitest';
import { placeAt, withPin } from '@/domain/editing';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { classOptions, groupOptions, lessonOptions } from '@/server/solver/editing/options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { whyNot } from '@/server/solver/editing/why-not';
import { withFacts } from '../support/facts';
import { refusal, say, slot, smallTerm, timetableOf } from '../support/terms';

const PATTERNS = {
  kind: 'meeting-patterns',
  scope: { of: 'classes' },
  params: {
    patterns: [
      [1, 3],
      [2, 4],
      [3, 5],
    ],
  },
  tier: 'important',
};
const ROOMS = ['R1', 'R2'].map((id) => ({ id, name: id }));
const SETS = { A: ['Red'], B: ['Blue'], C: ['Red'], D: ['Green'] };

/** Two-hour lessons that need rooms. Classes A and C have the same students. */
function scorerOf(places, { lessons = {}, extras = {}, rules = [], ...facts } = {}) {
  const all = Object.keys(places).map((id) => [
    id,
    { duration: 2, needsRoom: true, studentSetIds: SETS[id[0]], ...lessons[id] },
  ]);
  const problem = smallTerm({
    lessons: Object.fromEntries(all),
    rules: [PATTERNS, ...rules],
    ...withFacts(places, { rooms: ROOMS, ...facts }),
  });
  return new DraftScorer(problem, timetableOf(places, extras));
}

function placesIn({ placements }) {
  return Object.fromEntries(
    placements.map(({ lessonId, start, professorId, coProfessorIds = [], roomId }) => [
      lessonId,
      [start?.day, start?.period, professorId, ...coProfessorIds, roomId].filter(Boolean).join(' '),
    ]),
  );
}

const A = { A1: 'Mon 1 Ana R1', A2: 'Wed 1 Ana R1' };
const B = { B1: 'Tue 1 Bia R1', B2: 'Thu 1 Bia R1' };
const C = { C1: 'Tue 3 Caio R1', C2: 'Thu 3 Caio R1' };
const optionAt = (options, text) =>
  options.find((option) => `${option.slot.day} ${option.slot.period}` === text);

describe('a move whose room is taken', () => {
  test('takes a free one, and has nothing to swap with', () => {
    const { move, swap } = optionAt(lessonOptions(scorerOf({ ...A, ...B }), 'A1').slots, 'Tue 1');
    expect([placesIn(move), move.breach, swap]).toEqual([{ A1: 'Tue 1 Ana R2' }, null, null]);
  });

  test('keeps it if the other class meets in other weeks', () => {
    const classes = { A: { weeks: 'odd' }, B: { weeks: 'even' } };
    const { slots } = lessonOptions(scorerOf({ ...A, ...B }, { classes }), 'A1');
    expect(placesIn(optionAt(slots, 'Tue 1').move)).toEqual({ A1: 'Tue 1 Ana R1' });
  });

  test('never leaves a fixed room, and swaps with whoever has it', () => {
    const scorer = scorerOf({ ...A, ...B }, { classes: { A: { fixedRoomId: 'R1' } } });
    const { move, swap } = optionAt(lessonOptions(scorer, 'A1').slots, 'Tue 1');
    expect(move.breach.kind).toBe('no-clashes');
    expect(placesIn(swap)).toEqual({ A1: 'Tue 1 Ana R1', B1: 'Mon 1 Bia R1' });
  });

  test('from the tray gets a room too', () => {
    const { slots } = lessonOptions(scorerOf({ ...A, A1: '- - Ana', ...B }), 'A1');
    expect(placesIn(optionAt(slots, 'Tue 1').move)).toEqual({ A1: 'Tue 1 Ana R2' });
  });
});

describe('a class as a whole', () => {
  const options = classOptions(scorerOf({ ...A, ...B, ...C }), 'A');

  test('goes from Mon/Wed to Tue/Thu, in one free room, whichever lesson is dropped', () => {
    const { move } = placeAt(options, 'A1', slot('Tue 1'));
    expect(placesIn(move)).toEqual({ A1: 'Tue 1 Ana R2', A2: 'Thu 1 Ana R2' });
    expect(move.score).toMatchObject({ feasible: true, important: 0 });
    expect(placeAt(options, 'A1', slot('Thu 1')).move).toBe(move);
  });

  test('trades places with the class that its students have then', () => {
    const { move, swap } = placeAt(options, 'A1', slot('Tue 3'));
    expect(move.breach.kind).toBe('no-clashes');
    expect(placesIn(swap)).toEqual({
      A1: 'Tue 3 Ana R1',
      A2: 'Thu 3 Ana R1',
      C1: 'Mon 1 Caio R1',
      C2: 'Wed 1 Caio R1',
    });
  });

  test('is handed to a professor or a room, with each one’s hours and price', () => {
    const scorer = scorerOf({ ...A, ...B }, { professors: { Bia: { mostHours: 6 } } });
    const { seats, rooms } = classOptions(scorer, 'A');
    const bia = seats[0].candidates.at(-1);
    expect(bia).toMatchObject({ professorId: 'Bia', hours: 4, hoursAfter: 8 });
    expect(say(bia.breach.sentence)).toBe('Prof. Bia has 8 hours a week; the most is 6.');
    expect(placesIn(rooms.find(({ roomId }) => roomId === 'R2'))).toEqual({
      A1: 'Mon 1 Ana R2',
      A2: 'Wed 1 Ana R2',
    });
  });

  test('has nobody to be handed to while it waits for someone to be hired', () => {
    const lessons = { A1: { needsProfessor: false }, A2: { needsProfessor: false } };
    const places = { A1: 'Mon 1 - R1', A2: 'Wed 1 - R1' };
    const scorer = scorerOf(places, { lessons, classes: { A: { toBeHired: true } } });
    expect(classOptions(scorer, 'A').seats).toEqual([]);
    expect(refusal(() => whyNot(scorer, { lessonId: 'A1', professorId: 'Ana' }))).toBeTruthy();
  });

  test('is among the suggestions for one of its lessons', () => {
    const plans = suggest(scorerOf({ ...A, ...B }), { lessonId: 'A1' });
    expect(
      plans.some(
        ({ placements }) =>
          placements.every(({ start }) => start.period !== '1') && placements.length === 2,
      ),
    ).toBe(true);
  });
});

test('several lessons move together, as far apart as they are, and are pinned together', () => {
  const scorer = scorerOf({ ...A, ...B, B2: '- - Bia' });
  const options = groupOptions(scorer, ['A1', 'B1']);
  expect(placesIn(optionAt(options, 'Thu 5').move)).toEqual({
    A1: 'Thu 5 Ana R1',
    B1: 'Fri 5 Bia R1',
  });
  expect(optionAt(options, 'Fri 1')).toBeUndefined();
  expect(refusal(() => groupOptions(scorer, ['A1', 'B2']))).toMatch(/in the tray/);
  const pinned = withPin(scorer.timetable.placements, 'start', true);
  expect(pinned.map((placement) => placement.pinned.join())).toEqual([
    'start',
    'start',
    'start',
    '',
  ]);
});

describe('a class with two chosen professors', () => {
  const shares = [null, null].map((professorId) => ({ professorId, hours: 2 }));
  const together = (places, facts = {}) =>
    scorerOf(places, {
      classes: { A: { shares } },
      extras: { A1: { coProfessorIds: ['Bia'] }, A2: { coProfessorIds: ['Bia'] } },
      ...facts,
    });

  test('offers each share to whoever does not have the other', () => {
    const { professors, coProfessors } = lessonOptions(together(A), 'A1');
    expect(professors.map(({ professorId }) => professorId).sort()).toEqual(['Ana', 'Caio']);
    const caio = coProfessors[0].find(({ professorId }) => professorId === 'Caio');
    expect([placesIn(caio), caio.hoursAfter]).toEqual([
      { A1: 'Mon 1 Ana Caio R1', A2: 'Wed 1 Ana Caio R1' },
      2,
    ]);
  });

  test('is repaired by one move when the second has a clash', () => {
    const plan = repair(
      together(
        { ...A, B1: 'Mon 1 Bia R2' },
        {
          lessons: {
            B1: { fixedStart: slot('Mon 1'), needsProfessor: false, fixedProfessorIds: ['Bia'] },
          },
        },
      ),
    );
    expect(plan).toMatchObject({ isFewest: true, score: { feasible: true } });
    expect(Object.keys(placesIn(plan))).toEqual(['A1']);
  });
});

describe('“why not”', () => {
  const full = Object.fromEntries(
    ['Ana', 'Bia', 'Caio'].map((id) => [id, { leastHours: 4, mostHours: 4 }]),
  );
  // Class C breaks its pattern, which a search for the best timetable would mend.
  const POOR = { ...A, ...B, C1: 'Tue 3 Caio R1', C2: 'Fri 5 Caio R1' };

  test('hands a class back to keep the hours, and improves nothing else', () => {
    const plan = whyNot(scorerOf(POOR, { professors: full }), {
      lessonId: 'A1',
      professorId: 'Bia',
    });
    expect(plan).toMatchObject({ isGranted: true, isFewest: true, lost: [], cheaper: null });
    expect(placesIn(plan)).toEqual({
      A1: 'Mon 1 Bia R1',
      A2: 'Wed 1 Bia R1',
      B1: 'Tue 1 Ana R1',
      B2: 'Thu 1 Ana R1',
    });
  });

  test('leaves alone what was broken before', () => {
    const scorer = scorerOf({ ...POOR, D1: 'Fri 5 Caio R2', D2: '- - Caio' });
    const plan = whyNot(scorer, { classId: 'A', starts: [slot('Wed 5'), slot('Fri 5')] });
    expect(plan).toMatchObject({ isGranted: true, score: { feasible: false } });
    expect(Object.keys(placesIn(plan))).not.toContain('D2');
  });

  test('prices one lesson’s move truly, and offers its class whole for less', () => {
    const plan = whyNot(scorerOf({ ...A, ...B }), { lessonId: 'A1', start: slot('Tue 5') });
    expect([placesIn(plan), plan.score.important]).toEqual([{ A1: 'Tue 5 Ana R1' }, 2]);
    expect([placesIn(plan.cheaper), plan.cheaper.score.important]).toEqual([
      { A1: 'Tue 5 Ana R1', A2: 'Thu 5 Ana R1' },
      0,
    ]);
  });

  test('names the facts that rule a wish out', () => {
    const scorer = scorerOf(A, {
      lessons: { A1: { fixedStart: slot('Mon 1') } },
      classes: { A: { fixedRoomId: 'R1' } },
      professors: { Bia: { shifts: ['night'] } },
    });
    const reasonFor = (wish) => say(whyNot(scorer, { lessonId: 'A1', ...wish }).obstacle);
    expect(reasonFor({ start: slot('Tue 1') })).toMatch(/its fixed time is Mon 08:00–10:00/);
    expect(reasonFor({ roomId: 'R2' })).toMatch(/not in its fixed room, R1/);
    const { requirements } = whyNot(scorer, { lessonId: 'A1', professorId: 'Bia' });
    expect(requirements.map(({ sentence }) => say(sentence))).toContainEqual(
      expect.stringMatching(/shifts of Prof. Bia: night/i),
    );
  });
});
