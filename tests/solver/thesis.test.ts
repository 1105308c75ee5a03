import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NEIGHBOURHOODS } from '@/domain/strategy';
import { slotsOf } from '@/domain/week';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { copyAssignment } from '@/server/solver/model/assignment';
import { ESSENTIAL } from '@/server/solver/scoring/compile';
import { Builder, restrictedList } from '@/server/solver/methods/thesis/construction';
import { bestImproving, firstImproving } from '@/server/solver/methods/thesis/descent';
import { ALPHAS, ReactiveAlphas } from '@/server/solver/methods/thesis/grasp';
import { Screen } from '@/server/solver/methods/thesis/screen';
import { vnsA, vnsB } from '@/server/solver/methods/thesis/variable-neighbourhood';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { fixture } from '../support/fixtures';
import { randomTerm } from '../support/random-terms';
import { refusal, smallTerm, timetableOf } from '../support/terms';
import {
  example,
  neighbourhoods,
  construction,
  SAMPLES,
  walking,
  runPhase,
  eachNeighbour,
} from '../support/thesis';

test('each neighbourhood holds the moves that the thesis gives it', () => {
  const week = {
    days: ['Mon', 'Tue'].map((id) => ({ id, name: id })),
    periods: ['1', '2'].map((id) => ({ id, name: id })),
  };
  const classes = [
    { id: 'A', subjectId: 'A' },
    { id: 'B', subjectId: 'B', professorPerLesson: true },
  ];
  const problem = smallTerm({ lessons: { A1: {}, A2: {}, B1: {}, B2: {} }, week, classes });
  const from = timetableOf({ A1: 'Mon 1 Ana', A2: 'Tue 1 Ana', B1: 'Mon 1 Bia', B2: 'Tue 2 Caio' });
  const found = {};
  walking(
    problem,
    (walk, all) => {
      for (const name of NEIGHBOURHOODS) {
        found[name] = new Set();
        eachNeighbour(walk, all[name], () =>
          found[name].add(
            `${walk.engine.state.start.join('')} ${walk.engine.state.professor.join('')}`,
          ),
        );
      }
    },
    { from },
  );
  expect(found).toEqual({
    N1: new Set(['1203 0012', '0303 0012', '0213 0012', '0202 0012']),
    N2: new Set([
      '2003 0012',
      '3203 0012',
      '0103 0012',
      '0223 0012',
      '0233 0012',
      '0200 0012',
      '0201 0012',
    ]),
    N3: new Set(['0203 0021']),
    N4: new Set(['0203 1112', '0203 2212', '0203 0002', '0203 0022', '0203 0010', '0203 0011']),
    N5: new Set(['0203 1102', '0203 2210']),
  });
});

test.each(['best-improving', 'first-improving', 'vnd'])(
  '%s ends where no neighbour in a chosen neighbourhood is better',
  (name) => {
    const kinds = fc.subarray(RULE_KINDS, { maxLength: 8 });
    const property = fc.property(
      fc.nat(),
      fc.subarray(neighbourhoods, { minLength: 1 }),
      fc.oneof(kinds, fc.constant(RULE_KINDS)),
      (seed, chosen, ruleKinds) => {
        const problem = randomTerm(seed, { kinds: ruleKinds });
        const { timetable, score } = runPhase(
          problem,
          { ...SAMPLES[name], method: name, neighbourhoods: chosen },
          { seed },
        ).last();
        walking(
          problem,
          (walk, all) => {
            for (const neighbourhood of chosen)
              eachNeighbour(walk, all[neighbourhood], () =>
                expect(walk.cost()).toBeGreaterThan(score.cost - 1e-6),
              );
          },
          { from: timetable },
        );
      },
    );
    fc.assert(property, { seed: 2018, numRuns: 60 });
  },
);

test('best improving takes the best neighbour at each step, first improving need not', () => {
  const stepsOf = (descend, isScreened) => {
    const steps = [];
    walking(example, (walk, { N2, N4 }) => {
      let least = Infinity;
      for (const neighbourhood of [N2, N4])
        eachNeighbour(walk, neighbourhood, () => (least = Math.min(least, walk.cost())));
      const accept = walk.accept.bind(walk);
      walk.accept = () => (accept(), steps.push(walk.cost() - least));
      const screen = isScreened ? new Screen(walk) : undefined;
      while (descend(walk, [N2, N4], screen));
    });
    return steps;
  };
  expect(stepsOf(bestImproving, true)[0]).toBeCloseTo(0);
  expect(stepsOf(firstImproving, true)[0]).toBeGreaterThan(0);
  expect(stepsOf(bestImproving, true).length).toBeGreaterThan(20);
  expect(stepsOf(bestImproving, true)[0]).toBe(stepsOf(bestImproving, false)[0]);
});

describe('construction', () => {
  test('the restricted list goes by value, from all at alpha 0 to the cheapest at alpha 1', () => {
    expect([0, 0.5, 0.7, 1].map((alpha) => restrictedList([30, 10, 20, 10, 14], alpha))).toEqual([
      [0, 1, 2, 3, 4],
      [1, 2, 3, 4],
      [1, 3, 4],
      [1, 3],
    ]);
  });

  test('alpha 1 picks only the cheapest candidates, from those of all slots', () => {
    const professors = [
      { id: 'Ana', name: 'Ana' },
      { id: 'Bia', name: 'Bia', preferences: [{ subjectId: 'A', level: 'very-high' }] },
    ];
    const slots = smallTerm({ lessons: {} })
      .week.days.slice(1)
      .flatMap(({ id }) => ['1', '2', '3', '4', '5', '6'].map((period) => ({ day: id, period })));
    const problem = smallTerm({
      lessons: { A1: {} },
      professors,
      rules: [{ kind: 'break-times', scope: { of: 'everyone' }, params: { slots } }],
    });
    const costsAt = (alpha) =>
      new Set(
        [1, 2, 3, 4, 5, 6, 7, 8].map((seed) =>
          walking(problem, (walk) => new Builder(walk).build('by-lessons', alpha), { seed }).cost(),
        ),
      );
    expect(costsAt(1)).toEqual(new Set([0]));
    expect(costsAt(0).size).toBeGreaterThan(1);
  });

  test.each(['by-student-sets', 'by-lessons'])(
    '%s, even at random, keeps to open slots and to the most willing professors',
    (way) => {
      const answers = { Ana: 'very-high', Bia: 'high', Caio: 'indifferent' };
      const professors = Object.entries(answers).map(([id, level]) => ({
        id,
        name: id,
        preferences: [{ subjectId: 'A', level }],
      }));
      const builtWith = (isOpen) => {
        const slots = slotsOf(smallTerm({ lessons: {} }).week).filter((one) => !isOpen(one));
        const problem = smallTerm({
          lessons: { A1: { studentSetIds: ['Red'] }, A2: { studentSetIds: ['Red'] } },
          professors,
          rules: [
            {
              kind: 'unavailable',
              scope: { of: 'studentSets' },
              params: { slots },
              tier: 'essential',
            },
          ],
        });
        const method = { method: 'random-start', construction: way, iterations: 1 };
        return [1, 2, 3, 4, 5, 6, 7, 8].flatMap(
          (seed) => runPhase(problem, method, { seed }).last().timetable.placements,
        );
      };
      const placements = builtWith(({ day }) => day === 'Wed');
      expect(new Set(placements.map(({ start }) => start.day))).toEqual(new Set(['Wed']));
      expect(new Set(placements.map(({ professorId }) => professorId))).toEqual(
        new Set(['Ana', 'Bia']),
      );
      // With no open slot it still builds, and leaves the rest to the local search.
      expect(builtWith(() => false).filter(({ start }) => start === null)).toEqual([]);
    },
  );

  test.each(['by-student-sets', 'by-lessons'])(
    '%s never clashes, and completes the timetable',
    (way) => {
      const property = fc.property(fc.nat(), fc.constantFrom(0, 0.5, 1), (seed, alpha) => {
        const problem = randomTerm(seed, { days: 5, periods: 8, professorCount: 4, roomCount: 0 });
        const { timetable } = runPhase(
          problem,
          { method: 'grasp', construction: way, iterations: 1, alpha },
          { seed },
        ).last();
        expect(
          assessTimetable(problem, timetable).violations.filter(
            ({ kind }) => kind === 'no-clashes' || kind === 'incomplete',
          ),
        ).toEqual([]);
      });
      fc.assert(property, { seed: 2018, numRuns: 40 });
    },
  );

  test('a term that cannot be built is reported, not tried for ever', () => {
    const week = { days: [{ id: 'Mon', name: 'Mon' }], periods: [{ id: '1', name: '1' }] };
    const problem = smallTerm({
      week,
      lessons: { A1: { studentSetIds: ['Red'] }, B1: { studentSetIds: ['Red'] } },
    });
    expect(
      refusal(() => runPhase(problem, { method: 'random-start', construction, iterations: 1 })),
    ).toMatch(/failed 2,000 times/);
  });
});

test("reactive GRASP's odds follow the formula, also for an unused alpha and at cost 0", () => {
  const alphas = new ReactiveAlphas(2);
  for (const [position, cost] of [
    [0, 30],
    [0, 50],
    [1, 10],
    [2, 20],
  ])
    alphas.record(position, cost);
  alphas.update();
  const merits = [(10 / 40) ** 2, 1, (10 / 20) ** 2, ...ALPHAS.slice(3).map(() => 1)];
  expect(alphas.probabilities).toEqual(merits.map((merit) => expect.closeTo(merit / 9.3125, 9)));
  expect([0, 0.01, 0.999].map((fraction) => alphas.draw(fraction))).toEqual([0, 1, 10]);
  alphas.record(3, 0);
  alphas.update();
  expect(alphas.probabilities.slice(0, 4)).toEqual([0, 0, 0, 1 / 8]);
});

test('VNS A shakes once in each neighbourhood in order; VNS B harder and harder in one; both end after so many idle iterations', () => {
  const shakesOf = (vns) => {
    let log = '';
    walking(example, (walk) => {
      const noting = (letter) => ({ size: 1, apply: () => Boolean((log += letter)) });
      vns(
        walk,
        { patience: 2, largestShake: 3 },
        [noting('x'), noting('y')],
        () => (log += ' '),
        () => undefined,
      );
    });
    return log;
  };
  expect(shakesOf(vnsA)).toBe('x y x y ');
  expect(shakesOf(vnsB)).toMatch(/^((x xx xxx |y yy yyy )){2}$/);
});

test('annealing cools to 0.00001 once for each heating, makes steps of several moves, and ends on its best', () => {
  const method = {
    ...SAMPLES.annealing,
    method: 'annealing',
    initialTemperature: 1,
    cooling: 0.2,
    reheats: 2,
    largestShake: 1,
  };
  const temperatures = 8;
  expect(runPhase(example, method).meter.moves).toBe(3 * temperatures * 50);
  expect(
    runPhase(example, { ...method, largestShake: 3 }).meter.moves / (3 * temperatures * 50),
  ).toBeCloseTo(2, 0);
  const { timetable: from } = JSON.parse(fixture('example-timetable.json'));
  const hot = runPhase(example, { ...method, initialTemperature: 1e6 }, { from });
  expect(hot.last().score.cost).toBeLessThanOrEqual(assessTimetable(example, from).score.cost);
});

test('adaptive relaxation raises the essential weight while infeasible, and lowers it while feasible', () => {
  const ratioAfterAdapting = (from) => {
    const walk = walking(example, () => undefined, { from, isAdaptive: true });
    const [before, state] = [walk.prices[ESSENTIAL], copyAssignment(walk.engine.state)];
    walk.adapt();
    expect(copyAssignment(walk.engine.state)).toEqual(state);
    return walk.prices[ESSENTIAL] / before;
  };
  expect(ratioAfterAdapting({ placements: [] })).toBeCloseTo(1.25);
  expect(ratioAfterAdapting(JSON.parse(fixture('example-timetable.json')).timetable)).toBeCloseTo(
    0.8,
  );
});
