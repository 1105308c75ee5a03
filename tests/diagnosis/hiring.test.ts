import { expect, test } from 'vitest';
import { describeHiring } from '@/domain/diagnosis';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { compile } from '@/server/solver/scoring/compile';
import { Budget } from '@/server/solver/diagnosis/budget';
import { countReasons, premisesOf } from '@/server/solver/diagnosis/count';
import { findHiring } from '@/server/solver/diagnosis/hiring';
import { withVacancies } from '@/server/solver/diagnosis/vacancies';
import { hourLoadsOf } from '@/server/solver/model/hour-loads';
import { Instance } from '@/server/solver/model/instance';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { bruteForce, smallTerm as tinyTerm } from '../support/brute-force';
import { withFacts } from '../support/facts';
import { departmentWith, each, FEW_AT_NIGHT, THREE_AWAY } from '../support/spoilt-department';
import { say, slot, smallTerm } from '../support/terms';

const termOf = ({ lessons, ...facts }) => smallTerm({ lessons, ...withFacts(lessons, facts) });

const hiringFor = (problem, from = EMPTY_TIMETABLE, effort = { moves: 1_500_000 }) =>
  findHiring(premisesOf(compile(problem), from), from, new Budget(effort));

test.each([
  ['three professors on leave', THREE_AWAY, 8],
  ['few who work nights', FEW_AT_NIGHT, 10],
])('hiring covers %s with the fewest hours', async (_, edits, hours) => {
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
  expect(countReasons(compile(marked))).toEqual([]);
});

test('hiring is not offered for a trouble that it would not end', async () => {
  expect(
    await hiringFor(departmentWith({ ...THREE_AWAY, classes: { 'dcc102-t01': { seats: 70 } } })),
  ).toBeNull();
});

test('hiring says so when it is only the fewest found, and the exact model settles it', async () => {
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

test('hiring gives the bound, and says that it is no more, when there is no time to find a timetable', async () => {
  const hiring = await hiringFor(departmentWith(THREE_AWAY), EMPTY_TIMETABLE, { moves: 1 });
  expect(say(describeHiring(hiring))).toMatch(/^At least 8 hours .* more may be needed\.$/);
});

test('hiring leaves a named professor the hours that they had', () => {
  const problem = termOf({ lessons: each('A1 A2', { duration: 2, fixedProfessorIds: ['Ana'] }) });
  const { standing, vacant } = hourLoadsOf(
    new Instance(parseProblem(withVacancies(problem, ['A']))),
  );
  expect([standing[0], vacant[0] + vacant[1]]).toEqual([200, 200]);
});

test('hiring agrees with trying every set of vacancies on every timetable', async () => {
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
        (sum, hours, lesson) => sum + (ids.includes(instance.lessons[lesson].classId) ? hours : 0),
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
