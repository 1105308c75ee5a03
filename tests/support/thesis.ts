import { NEIGHBOURHOODS } from '@/domain/strategy';
import { exampleTerm } from '@/server/presets/example-term';
import { emptyAssignment, toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { Engine } from '@/server/solver/engine/engine';
import { Meter } from '@/server/solver/search/meter';
import { Incumbent } from '@/server/solver/methods/incumbent';
import { neighbourhoodsOf } from '@/server/solver/methods/thesis/neighbourhoods';
import { Walk } from '@/server/solver/methods/thesis/walk';
import { Freedom } from '@/server/solver/moves/freedom';
import { MoveContext } from '@/server/solver/moves/move-context';
import { Random } from '@/server/solver/search/random';
import { Search } from '@/server/solver/search/search';
import { say } from './terms';

export const example = exampleTerm(say);
export const neighbourhoods = [...NEIGHBOURHOODS];
export const descent = { method: 'first-improving', neighbourhoods };
export const vnd = { method: 'vnd', neighbourhoods, localSearch: descent };
export const construction = 'by-lessons';

export const SAMPLES = {
  'random-start': { construction, iterations: 2 },
  grasp: { construction, iterations: 2, alpha: 0.5, localSearch: vnd },
  'reactive-grasp': {
    construction: 'by-student-sets',
    iterations: 3,
    updateEvery: 2,
    amplification: 10,
  },
  'best-improving': { neighbourhoods },
  'first-improving': { neighbourhoods },
  vnd: { neighbourhoods, localSearch: { method: 'best-improving', neighbourhoods } },
  'vns-a': { neighbourhoods, patience: 1, localSearch: vnd },
  'vns-b': { neighbourhoods, patience: 1, largestShake: 2, localSearch: vnd },
  annealing: {
    neighbourhoods,
    initialTemperature: 10,
    cooling: 0.5,
    movesPerTemperature: 50,
    reheats: 1,
    largestShake: 2,
  },
};

/** Runs `work` on a walk that starts from a timetable, completed at random. */
export function walking(
  problem,
  work,
  { from = { placements: [] }, seed = 1, isAdaptive = false } = {},
) {
  const model = compile(problem);
  const engine = new Engine(model);
  const freedom = new Freedom(
    model,
    undefined,
    emptyAssignment(model.instance),
    model.instance.lessons.map(() => []),
  );
  const context = new MoveContext(engine, freedom, new Random(seed));
  engine.load(context.complete(toAssignment(model.instance, from)));
  const walk = new Walk(
    {
      model,
      context,
      meter: new Meter(),
      incumbent: new Incumbent(engine),
      statistics: { restarts: 0 },
    },
    isAdaptive,
  );
  walk.meter.run(
    () => Infinity,
    () => work(walk, neighbourhoodsOf(context)),
  );
  return walk;
}

export function runPhase(
  problem,
  method,
  { from = { placements: [] }, seed = 1, moves = Infinity, adaptiveRelaxation = false } = {},
) {
  const search = new Search(compile(problem), {
    from,
    seed,
    phase: { method, adaptiveRelaxation },
  });
  return Object.assign(search, { ending: search.run(() => moves - search.meter.moves) });
}

/** Calls `visit` at every neighbour, with no screen. */
export function eachNeighbour({ engine }, neighbourhood, visit) {
  for (let move = 0; move < neighbourhood.size; move++) {
    if (neighbourhood.apply(move)) visit();
    engine.undo();
  }
}
