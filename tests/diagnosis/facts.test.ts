import { describe, expect, test } from 'vitest';
import { describeHiring } from '@/domain/diagnosis';
import { hourLimitsOf } from '@/domain/hour-limits';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { speaker } from '@/messages';
import { compile } from '@/server/solver/compile';
import { Budget } from '@/server/solver/diagnosis/budget';
import { countReasons, premisesOf } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { easedTerm } from '@/server/solver/diagnosis/easing';
import { findHiring } from '@/server/solver/diagnosis/hiring';
import { withVacancies } from '@/server/solver/diagnosis/vacancies';
import { hourLoadsOf } from '@/server/solver/hour-loads';
import { Instance } from '@/server/solver/instance';
import { parseProblem } from '@/server/solver/parse-problem';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { bruteForce, smallTerm as tinyTerm } from '../support/brute-force';
import { withFacts } from '../support/facts';
import { departmentWith } from '../support/spoilt-department';
import { say as sayInEnglish, slot, smallTerm } from '../support/terms';

function say(sentence) {
  speaker('pt-BR')(sentence);
  return sayInEnglish(sentence);
}

const each = (ids, edit) => Object.fromEntries(ids.split(' ').map((id) => [id, edit]));
const termOf = ({ lessons, ...facts }) => smallTerm({ lessons, ...withFacts(lessons, facts) });
const reasonsIn = (problem) => countReasons(compile(problem)).map(({ sentence }) => say(sentence));
const diagnosed = (problem) =>
  diagnose(problem, { from: EMPTY_TIMETABLE, effort: { moves: 600_000 } });

const BY_DAY = { shifts: ['morning', 'afternoon'] };
const THREE_AWAY = { professors: each('ana bruno carla', { active: false }) };
const FEW_AT_NIGHT = {
  professors: each('ana bruno carla daniel eduarda fabio gabriela henrique isabel joao', BY_DAY),
};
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
      /^The fixed times cannot be kept: CC 8 has .* on Friday 08:00\.$/,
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

describe('hiring', () => {
  const hiringFor = (problem, from = EMPTY_TIMETABLE, effort = { moves: 1_500_000 }) =>
    findHiring(premisesOf(compile(problem), from), from, new Budget(effort));

  test.each([
    ['three professors on leave', THREE_AWAY, 8],
    ['few who work nights', FEW_AT_NIGHT, 10],
  ])('covers %s with the fewest hours', async (_, edits, hours) => {
    const problem = departmentWith(edits);
    const hiring = await hiringFor(problem);
    expect(say(describeHiring(hiring))).toBe(
      `Hiring for ${hours} hours a week would do, with these classes. No fewer hours would.`,
    );
    const marked = parseProblem(
      withVacancies(
        problem,
        hiring.classes.map(({ id }) => id),
      ),
    );
    expect(reasonsIn(marked)).toEqual([]);
  });

  test('is not offered for a trouble that it would not end', async () => {
    expect(
      await hiringFor(departmentWith({ ...THREE_AWAY, classes: { 'dcc102-t01': { seats: 70 } } })),
    ).toBeNull();
  });

  test('says so when it is only the fewest found, and the exact model settles it', async () => {
    // Ana has the hours and the periods for both, but from either start they overlap.
    const early = {
      kind: 'preferred-starts',
      scope: { of: 'classes' },
      params: { slots: [slot('Mon 1'), slot('Mon 2')] },
      tier: 'essential',
    };
    const problem = termOf({
      lessons: each('A1 B1', { duration: 2 }),
      professors: each('Bia Caio', { active: false }),
      rules: [early],
    });
    expect(say(describeHiring(await hiringFor(problem)))).toMatch(
      /2 hours .* only the fewest found\.$/,
    );
    expect(await hiringFor(problem, EMPTY_TIMETABLE, { seconds: 600 })).toMatchObject({
      hours: 2,
      leastHours: 2,
    });
  });

  test('gives the bound, and says that it is no more, when there is no time to find a timetable', async () => {
    const hiring = await hiringFor(departmentWith(THREE_AWAY), EMPTY_TIMETABLE, { moves: 1 });
    expect(say(describeHiring(hiring))).toMatch(/^At least 8 hours .* more may be needed\.$/);
  });

  test('leaves a named professor the hours that they had', () => {
    const problem = termOf({ lessons: each('A1 A2', { duration: 2, fixedProfessorIds: ['Ana'] }) });
    const { standing, vacant } = hourLoadsOf(
      new Instance(parseProblem(withVacancies(problem, ['A']))),
    );
    expect([standing[0], vacant[0] + vacant[1]]).toEqual([200, 200]);
  });

  test('agrees with trying every set of vacancies on every timetable', async () => {
    let offered = 0;
    for (let seed = 0; seed < 100; seed++) {
      const kinds = RULE_KINDS.filter((_, kind) => (kind + seed) % 8 === 0);
      const { problem: loose, from } = tinyTerm(seed, kinds, { hasFacts: true });
      const professors = loose.professors.map((one) => ({
        ...one,
        leastHours: null,
        mostHours: seed % 4,
      }));
      const problem = {
        ...loose,
        professors,
        factTiers: { ...loose.factTiers, hours: 'essential' },
      };
      const isPossible = (ids) =>
        bruteForce(compile(parseProblem(withVacancies(problem, ids))), from) < Infinity;
      const hiring = await hiringFor(problem, from, { moves: 40_000 });
      if (!hiring) continue;
      offered++;
      const vacant = hiring.classes.map(({ id }) => id);
      expect(isPossible(vacant) || !hiring.hasTimetable, `seed ${seed}`).toBe(true);

      const instance = new Instance(problem);
      const { chosen } = hourLoadsOf(instance);
      const hoursOf = (ids) =>
        chosen.reduce(
          (sum, hours, lesson) =>
            sum + (ids.includes(instance.lessons[lesson].classId) ? hours : 0),
          0,
        ) / 100;
      const isPinned = (lesson) =>
        from.placements.some(
          ({ lessonId, pinned }) => lessonId === lesson.id && pinned.includes('professor'),
        );
      const sets = problem.classes
        .filter(
          ({ id }) => !problem.lessons.some((lesson) => lesson.classId === id && isPinned(lesson)),
        )
        .reduce((all, { id }) => [...all, ...all.map((some) => [...some, id])], [[]]);
      expect(
        sets.filter((ids) => hoursOf(ids) < hiring.leastHours && isPossible(ids)),
        `seed ${seed}`,
      ).toEqual([]);
    }
    expect(offered).toBeGreaterThan(10);
  });
});
