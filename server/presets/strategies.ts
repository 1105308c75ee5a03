import type { Method, NeighbourhoodName, Strategy } from '@/domain/strategy';

/** N3 is left out, as in the thesis, whose classes all have one professor. */
const neighbourhoods: NeighbourhoodName[] = ['N1', 'N2', 'N4', 'N5'];
const construction = 'by-student-sets';

function vnd(method: 'best-improving' | 'first-improving'): Method {
  return { method: 'vnd', neighbourhoods, localSearch: { method, neighbourhoods } };
}

function vnsB(patience: number, localSearch: Method): Method {
  return { method: 'vns-b', neighbourhoods, patience, largestShake: 5, localSearch };
}

function graspWithVnsA(alpha: number): Method {
  return {
    method: 'grasp',
    construction,
    iterations: 15,
    alpha,
    localSearch: {
      method: 'vns-a',
      neighbourhoods,
      patience: 25,
      localSearch: vnd('first-improving'),
    },
  };
}

function strategy(...phases: Method[]): Strategy {
  return { phases, adaptiveRelaxation: false };
}

const randomStart: Method = { method: 'random-start', construction, iterations: 100 };

/** The rows of the thesis's Table 4.29, in order, and then m-FET's default. */
export const STRATEGY_PRESETS: Record<string, Strategy> = {
  'reactive-vns-b': strategy(
    { method: 'reactive-grasp', construction, iterations: 100, updateEvery: 10, amplification: 10 },
    vnsB(100, vnd('best-improving')),
  ),
  'greedy-vns-b': strategy(
    { method: 'grasp', construction, iterations: 100, alpha: 1 },
    vnsB(100, vnd('first-improving')),
  ),
  annealing: strategy(randomStart, {
    method: 'annealing',
    neighbourhoods,
    initialTemperature: 1000,
    cooling: 0.9999,
    movesPerTemperature: 100,
    reheats: 0,
    largestShake: 2,
  }),
  'grasp-04-vns-a': strategy(graspWithVnsA(0.4)),
  'grasp-07-vns-a': strategy(graspWithVnsA(0.7)),
  'grasp-vnd-vns-b': strategy(
    {
      method: 'grasp',
      construction,
      iterations: 1000,
      alpha: 0.9,
      localSearch: vnd('best-improving'),
    },
    vnsB(50, vnd('first-improving')),
  ),
  'm-fet': strategy(randomStart, vnsB(50, vnd('first-improving'))),
};
