import { describe, expect, test } from 'vitest';
import { hourLimitsOf } from '@/domain/hour-limits';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { speaker } from '@/messages';
import { compile } from '@/server/solver/scoring/compile';
import { countReasons } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { easedTerm } from '@/server/solver/diagnosis/easing';
import { Instance } from '@/server/solver/model/instance';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { withFacts } from '../support/facts';
import { departmentWith, each, FEW_AT_NIGHT, THREE_AWAY } from '../support/spoilt-department';
import { say as sayInEnglish, slot, smallTerm } from '../support/terms';

function say(sentence) {
  speaker('pt-BR')(sentence);
  return sayInEnglish(sentence);
}

const termOf = ({ lessons, ...facts }) => smallTerm({ lessons, ...withFacts(lessons, facts) });
const reasonsIn = (problem) => countReasons(compile(problem)).map(({ sentence }) => say(sentence));
const diagnosed = (problem) =>
  diagnose(problem, { from: EMPTY_TIMETABLE, effort: { moves: 600_000 } });

const AT_ONCE = { fixedStart: slot('Mon 1') };

describe('counting', () => {
  test('finds nothing against the example department', () => {
    expect(reasonsIn(departmentWith({}))).toEqual([]);
  });

  test.each([
    [
      'hours overall',
      THREE_AWAY,
      /add up to 112 hours a week, and the 10 professors together have only 104 left/,
    ],
    [
      'hours by shift',
      FEW_AT_NIGHT,
      /^Classes at night need 32 hours .* Karina Matos and Sérgio Paiva, have only 22/,
    ],
    [
      'least hours',
      { professors: each('ana bruno carla daniel eduarda', { leastHours: 18 }) },
      /^To reach their least hours .* have only 112/,
    ],
    [
      'a named professor’s hours',
      { professors: { gabriela: { mostHours: 2 } } },
      /Gabriela Rocha is named for 4 hours a week; their most is 2/,
    ],
    [
      'fixed times that clash, once',
      { classes: { 'dcc404-t01': { weeks: 'odd' } } },
      /^The fixed times cannot be kept: CC 8 has .* on Friday 08:00–09:00\.$/,
    ],
    [
      'no room that fits',
      { classes: { 'dcc102-t01': { seats: 70 } } },
      /^No room will do for Discrete/,
    ],
    [
      'rooms by shift',
      {
        rooms: { 103: { capacity: 30 } },
        sets: { 'cc-3': { shifts: ['night'] } },
        classes: { 'dcc303-t02': { seats: 40 }, 'dcc304-t02': { seats: 40 } },
      },
      /periods at night, and the rooms that suit them, 101 and 102, have only 40 then/,
    ],
  ])('tells of %s', (_, edits, reason) => {
    expect(reasonsIn(departmentWith(edits))).toEqual([expect.stringMatching(reason)]);
  });

  test('tells of hours by subject', () => {
    const refusing = {
      preferences: ['A', 'B'].map((subjectId) => ({ subjectId, level: 'very-low' })),
    };
    const problem = termOf({
      lessons: each('A1 A2 B1 B2 C1', { duration: 2 }),
      professors: { Ana: { mostHours: 6 }, Bia: refusing, Caio: refusing },
      rules: [
        {
          kind: 'avoid-level',
          scope: { of: 'professors' },
          params: { level: 'very-low' },
          tier: 'essential',
        },
      ],
    });
    expect(reasonsIn(problem)).toEqual([
      'Only Prof. Ana can teach A and B. That is 8 hours a week, and they have only 6 left.',
    ]);
  });

  test.each([
    [
      'students',
      { studentSetIds: ['Red'], duration: 2 },
      { studentSets: [{ id: 'Red', name: 'Red', shifts: ['night'] }] },
    ],
    [
      'a professor',
      { duration: 2 },
      { professors: { Ana: { shifts: ['night'] }, ...each('Bia Caio', { active: false }) } },
    ],
    [
      'rooms',
      { needsRoom: true, ...AT_ONCE, needsProfessor: false },
      { rooms: ['R', 'S', 'T'].map((id) => ({ id, name: id })) },
    ],
  ])('lets classes whose weeks never meet share %s', (_, lesson, facts) => {
    const withWeeks = (weeks) =>
      termOf({
        lessons: each('A1 A2 A3 B1 B2 B3', lesson),
        classes: { A: { weeks: 'odd' }, B: { weeks } },
        ...facts,
      });
    expect(reasonsIn(withWeeks('even'))).toEqual([]);
    expect(reasonsIn(withWeeks('first-half'))[0]).toMatch(
      /This is so in some weeks of the term\.$/,
    );
  });
});

describe('easing', () => {
  async function waysOut(problem) {
    const { relaxations } = await diagnosed(problem);
    const instance = new Instance(problem);
    return new Map(
      relaxations.map(({ sentences, easings }) => [
        sentences.map(say).join(' '),
        parseProblem(easedTerm(instance, easings)),
      ]),
    );
  }
  const ANAS = { fixedProfessorIds: ['Ana'], needsProfessor: false, duration: 2 };

  test('raises someone’s hours over their contract and reductions, or lowers the group’s tier', async () => {
    const contracts = [{ id: 'de', name: 'DE', leastHours: 4, mostHours: 6 }];
    const Ana = { contractId: 'de', reductions: [{ name: 'Head', hours: 2 }] };
    const ways = await waysOut(
      termOf({ lessons: each('A1 A2 A3', ANAS), contracts, professors: { Ana } }),
    );
    const raised = ways.get('Raise the most weekly hours of Prof. Ana from 4 to 6.');
    expect(hourLimitsOf(raised.professors[0], raised.contracts)).toEqual({ least: 2, most: 6 });
    expect(
      ways.get('Make everyone’s weekly hours important instead of essential.').factTiers.hours,
    ).toBe('important');
  });

  test('frees a fixed time only where the class can then keep its meeting pattern', async () => {
    const patterns = {
      kind: 'meeting-patterns',
      scope: { of: 'classes' },
      params: { patterns: [[1, 3]] },
      tier: 'essential',
    };
    const lessons = {
      A1: { ...ANAS, ...AT_ONCE },
      A2: { ...ANAS, fixedStart: slot('Fri 6') },
      B1: { ...ANAS, ...AT_ONCE },
    };
    const freed = (await waysOut(termOf({ lessons, rules: [patterns] }))).get(
      'Free the fixed time of A.',
    );
    expect(freed.lessons.map(({ fixedStart }) => fixedStart)).toEqual([null, null, slot('Mon 1')]);
  });

  test('gives a shift to the set whose subsets all need it', async () => {
    const studentSets = [
      { id: 'Year', name: 'Year', subsetIds: ['Red', 'Blue'], shifts: ['night'] },
      ...['Red', 'Blue'].map((id) => ({ id, name: id })),
    ];
    const ways = await waysOut(
      termOf({ lessons: { A1: { studentSetIds: ['Year'], ...AT_ONCE } }, studentSets }),
    );
    expect(
      ways
        .get('Add morning to the shifts of Red and Blue.')
        .studentSets.map(({ shifts }) => shifts),
    ).toEqual([['morning', 'night'], [], []]);
  });

  test('leaves a rule for everyone covering whoever comes later', async () => {
    const rules = [
      {
        kind: 'max-lessons',
        scope: { of: 'professors' },
        params: { lessons: 2 },
        tier: 'essential',
      },
    ];
    const ways = await waysOut(termOf({ lessons: each('A1 A2 A3', ANAS), rules }));
    const eased = ways.get('Let Prof. Ana teach up to 3 lessons instead of 2.');
    expect(eased.rules.slice(1).map(({ scope, params }) => [scope, params.lessons])).toEqual([
      [{ of: 'professors', ids: 'all', except: ['Ana'] }, 2],
      [{ of: 'professors', ids: ['Ana'] }, 3],
    ]);
  });

  test('never gives up unbroken lessons', async () => {
    const ways = await waysOut(
      termOf({ lessons: { A1: { duration: 2, fixedStart: slot('Mon 4') } } }),
    );
    expect([...ways.keys()]).toEqual([
      'Free the fixed time of A.',
      'Make all fixed times important instead of essential.',
    ]);
  });
});
