import { describe, expect, test } from 'vitest';
import { METHOD_NAMES, strategySchema } from '@/domain/strategy';
import { readStrategies } from '@/server/formats/read-strategies';
import { SolverPool } from '@/server/pool/solver-pool';
import { STRATEGY_PRESETS } from '@/server/presets/strategies';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { refusal, solveInMoves } from '../support/terms';
import { example, neighbourhoods, vnd, construction, SAMPLES, runPhase } from '../support/thesis';

test.each(METHOD_NAMES)(
  '%s keeps pins, reports its true score, and stops when its allowance does',
  (name) => {
    const method = { ...SAMPLES[name], method: name };
    const placements = solveInMoves(example, 50_000)
      .timetable.placements.slice(0, 8)
      .map((placement, index) => ({
        ...placement,
        lab: false,
        pinned: [index % 2 ? 'start' : 'professor'],
      }));
    for (const adaptiveRelaxation of [false, true]) {
      const search = runPhase(example, method, { from: { placements }, adaptiveRelaxation });
      for (const { timetable, score } of [search.last(), search.best()]) {
        expect(assessTimetable(example, timetable).score).toEqual(score);
        placements.forEach(({ start, professorId }, index) =>
          expect(timetable.placements[index]).toMatchObject(
            index % 2 ? { start } : { professorId },
          ),
        );
      }
    }
    expect(runPhase(example, method, { moves: 200 })).toMatchObject({
      ending: 'halted',
      meter: { moves: 200 },
    });
  },
);

test("GRASP's iterations are split between threads, phases follow each other, and Stop ends them", async () => {
  const pool = new SolverPool(2);
  const building = { method: 'grasp', construction, iterations: 40, alpha: 0.5 };
  const solve = (phases, more) =>
    pool.solve({
      problem: example,
      seed: 1,
      strategy: { phases, adaptiveRelaxation: false },
      ...more,
    });
  const built = await solve([building]);
  expect(built.moves / runPhase(example, building).meter.moves).toBeCloseTo(1, 0);
  const improved = await solve([building, vnd]);
  expect(improved.phase).toBe(1);
  expect(improved.score.cost).toBeLessThan(built.score.cost);
  const stop = new AbortController();
  expect(
    await solve([{ ...building, iterations: 1e9 }, vnd], {
      signal: stop.signal,
      onProgress: () => stop.abort(),
    }),
  ).toMatchObject({ phase: 0 });
  await pool.close();
});

describe('strategies as data', () => {
  const read = (json) => readStrategies({ name: 's', bytes: Buffer.from(JSON.stringify(json)) });

  test.skipIf(!hasSharedData)("m-FET's default file is the preset of that name", () => {
    const [{ phases }] = readStrategies(sharedFile('dcc/default.m-fet.strategies.json'));
    phases[1].localSearch.localSearch.neighbourhoods = ['N1', 'N2', 'N4', 'N5'];
    expect(phases).toEqual(STRATEGY_PRESETS['m-fet'].phases);
  });

  test("every preset is valid; m-FET's temperature is a power of ten", () => {
    for (const preset of Object.values(STRATEGY_PRESETS))
      expect(strategySchema.parse(preset)).toEqual(preset);
    const settings = {
      max_iterations: 5,
      initial_temp_exp: 3,
      alpha: 0.9,
      n_reheatings: 1,
      pertubation_max_size: 2,
      neighborhoods_to_use: [true, false, false, true, false],
    };
    expect(read([[{ name: 'Simulated_Annealing', settings }]])[0].phases).toEqual([
      {
        method: 'annealing',
        neighbourhoods: ['N1', 'N4'],
        initialTemperature: 1000,
        cooling: 0.9,
        movesPerTemperature: 5,
        reheats: 1,
        largestShake: 2,
      },
    ]);
  });

  test.each([
    [
      [[{ name: 'GRASP', settings: { n_iter: 5, alpha: 2 } }]],
      's: At GRASP.alpha: The value may be 1 at most.',
    ],
    [
      [[{ name: 'VND', settings: { neighborhoods_to_use: [false, false, false, false, false] } }]],
      's: At VND.neighborhoods_to_use: The list needs an item at least.',
    ],
    [
      { phases: [{ method: 'vns-a', neighbourhoods, patience: 0, localSearch: vnd }] },
      's: At phases[0].patience: The value must be 1 at least.',
    ],
    [
      { phases: [{ method: 'vnd', neighbourhoods }] },
      expect.stringContaining('At phases[0].localSearch:'),
    ],
  ])('an impossible parameter is refused by name: %#', (json, message) => {
    expect(refusal(() => read(json))).toEqual(message);
  });
});
