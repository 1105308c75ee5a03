import { describe, expect, test } from 'vitest';
import { freeRooms, fullnessOf } from '@/domain/sharing/shared-room';
import { TermDates } from '@/domain/sharing/term-dates';
import { timesOutside } from '@/domain/sharing/weekly-times';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { speaker } from '@/messages';
import { countReasons } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { publicViewOf, viewOf } from '@/server/solver/problem/view';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { factFindings, withFacts } from '../support/facts';
import { rooms, say, slot, smallTerm, solveInMoves, timetableOf } from '../support/terms';

const DATES = { startsOn: '2027-03-01', endsOn: '2027-06-18', holidays: [] };
const monday = (startsAt, endsAt, weeks = 'all') => ({ weekday: 1, startsAt, endsAt, weeks });
const taken = (of, id, times, why = 'published') => ({
  elsewhere: { bookings: [{ of, id, by: 'Physics', why, times }] },
});
const termOf = ({ lessons, ...facts }) => smallTerm({ lessons, ...withFacts(lessons, facts) });

test('a professor is taken by the clock, in every period that the booking touches and no other', () => {
  const places = {
    A1: 'Mon 5 Ana',
    B1: 'Mon 6 Ana',
    C1: 'Mon 7 Ana',
    D1: 'Mon 5 Bia',
    E1: 'Tue 5 Ana',
  };
  expect(factFindings(places, taken('professors', 'Ana', [monday('14:50', '16:00')]))).toEqual([
    [1, 'A is on Mon 14:00–15:00, when Prof. Ana is taken by Physics.'],
    [1, 'B is on Mon 15:00–16:00, when Prof. Ana is taken by Physics.'],
  ]);
});

test('a booking of a student set takes its subsets, and nobody else', () => {
  const lessons = { A1: { studentSetIds: ['Red'] }, B1: { studentSetIds: ['Green'] } };
  const booked = taken('studentSets', 'Year', [monday('08:00', '09:00')]);
  expect(factFindings({ A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' }, { lessons, ...booked })).toEqual([
    [1, 'A is on Mon 08:00–09:00, when Red has a class with Physics.'],
  ]);
});

test.for([
  ['odd', 'even', 0],
  ['odd', 'odd', 1],
  ['odd', 'all', 1],
  ['first-half', 'second-half', 0],
  [[{ from: '2027-03-08', to: '2027-03-08' }], 'odd', 0],
  [[{ from: '2027-03-08', to: '2027-03-08' }], 'even', 1],
  [[{ from: '2027-03-02', to: '2027-03-07' }], 'all', 0],
])('a room and a professor taken in %j, for a class in %s weeks', ([booked, weeks, count]) => {
  for (const [of, id] of [
    ['rooms', 'North1'],
    ['professors', 'Ana'],
  ])
    expect(
      factFindings(
        { A1: 'Mon 1 Ana North1', B1: 'Tue 1 Ana North1' },
        {
          ...DATES,
          rooms,
          classes: { A: { weeks } },
          ...taken(of, id, [monday('08:00', '09:00', booked)]),
        },
      ),
    ).toHaveLength(count);
});

test('hours taught elsewhere count toward both limits, and are named', () => {
  const professors = { Ana: { mostHours: 4 }, Bia: { leastHours: 3 } };
  const hours = [
    { professorId: 'Ana', by: 'Physics', hours: 4 },
    { professorId: 'Bia', by: 'Physics', hours: 2 },
  ];
  expect(
    factFindings({ A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' }, { professors, elsewhere: { hours } }),
  ).toEqual([
    [1, 'Prof. Ana has 5 hours a week; the most is 4. That includes 4 hours in Physics.'],
  ]);
});

test('someone whom other departments alone put over their most is feasible with nothing here', () => {
  const hours = [{ professorId: 'Ana', by: 'Physics', hours: 6 }];
  const facts = { professors: { Ana: { mostHours: 4 } }, elsewhere: { hours } };
  expect(factFindings({ A1: 'Mon 1 Bia' }, facts)).toEqual([]);
  const lessons = { A1: { fixedProfessorIds: ['Ana'], needsProfessor: false } };
  const [{ sentence }] = countReasons(compile(termOf({ lessons, ...facts })));
  expect(say(sentence)).toMatch(/named for 7 hours a week; .* That includes 6 hours in Physics\.$/);
});

test('the solver finds the one time at which a room is lent', () => {
  const booked = taken(
    'rooms',
    'North1',
    timesOutside([{ ...monday('09:00', '10:00'), weekday: 4 }]),
    'not-lent',
  );
  const problem = termOf({ lessons: { A1: { needsRoom: true } }, rooms: [rooms[0]], ...booked });
  const { timetable } = solveInMoves(problem, 5000);
  expect(timetable.placements[0].start).toEqual(slot('Thu 2'));
  expect(assessTimetable(problem, timetable).score.feasible).toBe(true);
});

describe('a fixed time that another department has', () => {
  const lessons = {
    A1: { fixedStart: slot('Mon 1'), fixedProfessorIds: ['Ana'], needsProfessor: false },
  };
  const problem = termOf({
    lessons,
    ...taken('professors', 'Ana', [monday('08:00', '10:00')], 'held'),
  });

  test('is explained with whose it is, and eased only on our side', async () => {
    const [{ requirements }] = countReasons(compile(problem));
    for (const { sentence } of requirements) speaker('pt-BR')(sentence);
    expect(requirements.map(({ sentence }) => say(sentence))).toContain(
      'Physics holds Prof. Ana on Mon 08:00–10:00.',
    );
    const { relaxations } = await diagnose(problem, {
      from: EMPTY_TIMETABLE,
      effort: { moves: 50_000 },
    });
    expect(relaxations.length).toBeGreaterThan(0);
    expect(JSON.stringify(relaxations.map(({ easings }) => easings))).not.toContain(
      'professor-taken',
    );
  });

  test('is labelled for coordinators, and is not on the public page', () => {
    const timetable = timetableOf({ A1: 'Mon 1' });
    const [closed] = viewOf(problem, timetable).closed;
    expect([say(closed.sentence), closed.slots]).toEqual([
      'Held by Physics',
      [slot('Mon 1'), slot('Mon 2')],
    ]);
    expect(JSON.stringify(publicViewOf(problem, timetable))).not.toContain('Physics');
  });
});

describe('another term’s weeks', () => {
  const ours = new TermDates(DATES);
  const range = (from, to) => ({ from: `2027-${from}`, to: `2027-${to}` });
  test.for([
    ['the same dates', {}, 'odd', 'odd'],
    ['a start one week later', { startsOn: '2027-03-08' }, 'odd', 'even'],
    [
      'a later start',
      { startsOn: '2027-06-02', endsOn: '2027-09-01' },
      'all',
      [range('06-07', '06-14')],
    ],
    [
      'a half that is after our end',
      { startsOn: '2027-06-02', endsOn: '2027-09-01' },
      'second-half',
      null,
    ],
    [
      'a holiday of theirs',
      { holidays: [range('03-08', '03-12')] },
      'all',
      [range('03-01', '03-01'), range('03-15', '06-14')],
    ],
    ['no dates', { startsOn: null, endsOn: null }, 'even', 'even'],
  ])('with %s', ([, theirs, weeks, said]) => {
    expect(ours.translate(new TermDates({ ...DATES, ...theirs }), 1, weeks)).toEqual(said);
  });

  test('count in full toward a load, unless they are under half of the term', () => {
    expect(ours.weightOf({ startsOn: '2027-03-15', endsOn: '2027-07-02' })).toBe(1);
    expect(ours.weightOf({ startsOn: '2027-06-08', endsOn: '2027-10-01' })).toBeCloseTo(0.1);
  });
});

describe('shared rooms', () => {
  const room = (name, capacity, times, lent = null) => ({
    name,
    capacity,
    isOurs: false,
    loans: [{ times: lent }],
    uses: [{ times }],
  });
  const all = [
    room('Large', 80, []),
    room('Small', 20, []),
    room('Snug', 40, [monday('16:00', '18:00')]),
    room('Fortnightly', 50, [monday('15:00', '17:00', 'odd')]),
    room('Mornings', 50, [], [monday('08:00', '12:00')]),
    { ...room('Withdrawn', 50, []), loans: [] },
  ];
  const found = (more) =>
    freeRooms(all, new TermDates(DATES), { ...monday('14:00', '16:00'), seats: 30, ...more }).map(
      ({ name }) => name,
    );

  test('are found by time, size and date, the snuggest first', () => {
    expect(found({})).toEqual(['Snug', 'Large']);
    expect(found({ date: '2027-03-08' })).toEqual(['Snug', 'Fortnightly', 'Large']);
    expect(found({ date: '2027-03-15' })).toEqual(['Snug', 'Large']);
  });

  test('are as full as the slots that anyone takes', () => {
    const slots = ['14', '15', '16', '17'].map((hour) => monday(`${hour}:00`, `${hour}:50`));
    expect(all.slice(1, 3).map((one) => fullnessOf(one, slots))).toEqual([0, 0.5]);
  });
});
