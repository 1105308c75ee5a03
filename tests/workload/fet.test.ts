import { describe, expect, test } from 'vitest';
import { spacingOf } from '@/server/formats/fet/pattern-spacing';
import { writeFile } from '@/server/formats/write-file';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { CLOCK_WEEK, withFacts } from '../support/facts';
import { hasFet, verdictOfFet } from '../support/fet-cases';
import { department, timetable as solved } from '../support/ordinary-department';
import { read } from '../support/read';
import { say, slot, smallTerm, timetableOf } from '../support/terms';

const rooms = [
  { id: 'Hall', name: 'Hall', capacity: 60 },
  { id: 'Lab', name: 'Lab', capacity: 20, laboratory: true },
];
const essential = (kind, scope, params, more) => ({
  kind,
  scope,
  params,
  tier: 'essential',
  ...more,
});
const everyoneBut = (...except) => ({ of: 'professors', except });
const twoDays = (who) => ({ A1: `Mon 1 ${who}`, A2: `Tue 1 ${who}` });
const inRoom = { lessons: { A1: { needsRoom: true } }, rooms };
const open = { professorId: null, hours: 0.5 };

/** What is exported, a timetable that keeps it, and one that breaks it. */
const CASES = {
  'a fixed time': [
    { lessons: { A1: { fixedStart: slot('Tue 2') } } },
    { A1: 'Tue 2 Ana' },
    { A1: 'Tue 3 Ana' },
  ],
  'a professor’s shift': [
    { professors: { Ana: { shifts: ['night'] } } },
    { A1: 'Mon 9 Ana' },
    { A1: 'Mon 8 Ana' },
  ],
  'a parent set’s shift': [
    {
      lessons: { A1: { studentSetIds: ['Red'] } },
      studentSets: [
        { id: 'Year', name: 'Year', subsetIds: ['Red'], shifts: ['morning'] },
        { id: 'Red', name: 'Red' },
      ],
    },
    { A1: 'Mon 4 Ana' },
    { A1: 'Mon 5 Ana' },
  ],
  lunch: [{ lessons: { A1: { duration: 2 } } }, { A1: 'Mon 3 Ana' }, { A1: 'Mon 4 Ana' }],
  'a fixed room': [
    { ...inRoom, classes: { A: { fixedRoomId: 'Lab' } } },
    { A1: 'Mon 1 Ana Lab' },
    { A1: 'Mon 1 Ana Hall' },
  ],
  'a laboratory': [
    { ...inRoom, classes: { A: { needsLab: true } } },
    { A1: 'Mon 1 Ana Lab' },
    { A1: 'Mon 1 Ana Hall' },
  ],
  seats: [
    { ...inRoom, classes: { A: { seats: 21 } } },
    { A1: 'Mon 1 Ana Hall' },
    { A1: 'Mon 1 Ana Lab' },
  ],
  'a set to avoid': [
    {
      lessons: { B1: { studentSetIds: ['Red'] } },
      classes: { A: { avoidedSetIds: ['Year'] } },
      factTiers: { avoidedSets: 'essential' },
    },
    { A1: 'Mon 1 Ana', B1: 'Mon 2 Bia' },
    { A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' },
  ],
  'a second chosen professor': [
    { classes: { A: { shares: [open, open] } }, extras: { A1: { coProfessorIds: ['Bia'] } } },
    { A1: 'Mon 1 Ana', B1: 'Mon 1 Caio' },
    { A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' },
  ],
  'everyone except': [
    { rules: [essential('max-days', everyoneBut('Ana'), { days: 1 })] },
    twoDays('Ana'),
    twoDays('Bia'),
  ],
  'a limit in place of the general one': [
    {
      rules: [
        essential('max-days', everyoneBut(), { days: 1 }),
        essential(
          'max-days',
          { of: 'professors', ids: ['Ana'] },
          { days: 2 },
          { replacesGeneral: true },
        ),
      ],
    },
    twoDays('Ana'),
    twoDays('Bia'),
  ],
  'meeting patterns': [
    {
      rules: [
        essential(
          'meeting-patterns',
          { of: 'classes' },
          {
            patterns: [
              [1, 3],
              [2, 4],
              [3, 5],
            ],
          },
        ),
      ],
    },
    { A1: 'Mon 1 Ana', A2: 'Wed 1 Ana' },
    { A1: 'Mon 1 Ana', A2: 'Thu 1 Ana' },
  ],
  'weeks that never meet': [
    { classes: { A: { weeks: 'odd' }, B: { weeks: 'even' }, C: { weeks: 'odd' } } },
    { A1: 'Mon 1 Ana', B1: 'Mon 1 Ana', C1: 'Tue 1 Ana' },
    { A1: 'Mon 1 Ana', B1: 'Mon 1 Ana', C1: 'Mon 1 Ana' },
  ],
};

function contentsOf({ lessons = {}, extras, ...facts }, places) {
  const all = Object.fromEntries(Object.keys(places).map((id) => [id, lessons[id] ?? {}]));
  return {
    problem: smallTerm({ lessons: all, ...withFacts(places, facts) }),
    timetable: timetableOf(places, extras),
  };
}

describe.skipIf(!hasFet).concurrent('fet-cl agrees with us on', () => {
  test.for(Object.entries(CASES))('%s', async ([, [facts, ...timetables]], { expect }) => {
    const [kept, broken] = timetables.map((places) => contentsOf(facts, places));
    const isFeasible = ({ problem, timetable }) =>
      assessTimetable(problem, timetable).score.feasible;
    expect([kept, broken].map(isFeasible)).toEqual([true, false]);
    expect(await verdictOfFet(writeFile('a.fet', kept).content, 20)).toBe('accepts');
    expect(await verdictOfFet(writeFile('a.fet', broken).content, 1)).toBe('refuses');
  });

  test('a whole department’s timetable', async ({ expect }) => {
    const { content } = writeFile('a.fet', {
      problem: department,
      timetable: solved,
    });
    expect(await verdictOfFet(content, 20)).toBe('accepts');
  });
});

test.for(['a.fet', 'a.m-fet.xml'])(
  '%s lists the facts that it cannot hold, and no others',
  (name) => {
    const losses = writeFile(name, { problem: department }).losses.map(say).join('\n');
    for (const lost of [
      'Most weekly hours',
      'one week',
      'share a class’s hours',
      'to be hired',
      'further codes',
      'contracts',
    ])
      expect(losses).toContain(lost);
    expect(losses).not.toMatch(/shift|fixed time/i);
  },
);

test('m-FET gets hours as lessons where all lessons count the same, with shifts and fixed times', () => {
  const facts = {
    lessons: { A1: { duration: 2, fixedStart: slot('Mon 1') }, A2: { duration: 2 } },
    professors: {
      Ana: { leastHours: 3, mostHours: 3.5 },
      Bia: { mostHours: 3 },
      Caio: { shifts: ['night'] },
    },
  };
  const { content, losses } = writeFile('a.m-fet.xml', {
    problem: contentsOf(facts, twoDays('Ana')).problem,
  });
  const { rules, professors } = read({ 'a.m-fet.xml': content }).problem;
  const nameOf = (id) => professors.find((professor) => professor.id === id)?.name ?? id;
  expect(
    rules
      .slice(1)
      .map(({ kind, scope, params }) => [
        kind,
        String([scope.ids].flat().map(nameOf)),
        params.lessons ?? params.slots.length,
      ]),
  ).toEqual([
    ['preferred-starts', '1,2', 35],
    ['max-lessons', 'Ana', 1],
    ['max-lessons', 'Bia', 1],
    ['min-lessons', 'Ana', 2],
    ['unavailable', 'Caio', 40],
    ['preferred-starts', '1', 1],
  ]);
  expect(losses).toEqual([]);
});

test('a solution has one entry for each lesson, however many professors share it', () => {
  const [facts] = CASES['a second chosen professor'];
  const contents = contentsOf({ ...facts, ...inRoom }, { A1: 'Mon 2 Ana Hall' });
  const { content, losses } = writeFile('a.solutions.json', contents);
  expect(JSON.parse(content).solutions).toEqual([{ teachers: [0], times: [1] }]);
  expect(losses.map(say)).toContainEqual(expect.stringContaining('one professor for a lesson'));
  const sol = writeFile('a.sol', contents);
  expect([sol.content, sol.losses.map(({ key }) => key)]).toEqual([
    'A Hall 0 1\n',
    ['losses.chosenProfessors'],
  ]);
});

test('patterns that limits on spacing cannot say whole are known to be loosened', () => {
  const spacing = (lessons, ...patterns) => spacingOf(CLOCK_WEEK, patterns, lessons);
  expect(spacing(2, [1, 3], [2, 4], [3, 5])).toEqual({ least: 2, most: 2, isExact: true });
  expect(spacing(2, [1, 3], [2, 4])).toEqual({ least: 2, most: 2, isExact: false });
  expect(spacing(3, [1, 3, 5])).toEqual({ least: 2, most: 4, isExact: true });
});
