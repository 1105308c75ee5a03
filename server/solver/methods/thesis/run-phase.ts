import { isMultiStart, type Method, type NeighbourhoodName } from '@/domain/strategy';
import { Builder } from './construction';
import { bestImproving, firstImproving } from './descent';
import { multiStart, type Share } from './grasp';
import { type Neighbourhood, neighbourhoodsOf } from './neighbourhoods';
import { Screen } from './screen';
import { simulatedAnnealing } from './simulated-annealing';
import { type OnImprovement, variableDescent, vnsA, vnsB } from './variable-neighbourhood';
import type { Walk } from './walk';

export interface Phase {
  method: Method;
  adaptiveRelaxation: boolean;
  /** For a multi-start method whose iterations are split between threads. */
  share?: Share;
}

const WHOLE: Share = { first: 0, step: 1 };

/** Turns a method, and whatever is inside it, into calls. */
class Interpreter {
  private readonly neighbourhoods: Record<NeighbourhoodName, Neighbourhood>;
  private readonly screen: Screen;
  private readonly builder: Builder;

  constructor(private readonly walk: Walk) {
    this.neighbourhoods = neighbourhoodsOf(walk.context);
    this.screen = new Screen(walk);
    this.builder = new Builder(walk);
  }

  /** `within` is the neighbourhood that an enclosing VND is searching; it replaces the method's own. */
  run(
    method: Method | undefined,
    within?: NeighbourhoodName,
    share = WHOLE,
    onImprovement: OnImprovement = (): void => undefined,
  ): void {
    if (!method) return;
    const { walk } = this;
    const localSearch = (): void => this.run(method.localSearch, within);
    if (isMultiStart(method))
      return multiStart(walk, this.builder, method, share, localSearch, onImprovement);
    const names = within ? [within] : method.neighbourhoods;
    const neighbourhoods = names.map((name) => this.neighbourhoods[name]);
    switch (method.method) {
      case 'best-improving':
        return descend(
          () => bestImproving(walk, neighbourhoods, this.screen),
          within !== undefined,
        );
      case 'first-improving':
        return descend(
          () => firstImproving(walk, neighbourhoods, this.screen),
          within !== undefined,
        );
      case 'vnd':
        return variableDescent(
          walk,
          names,
          (name) => this.run(method.localSearch, name),
          isDescent(method.localSearch),
        );
      case 'vns-a':
        return vnsA(walk, method, neighbourhoods, localSearch, onImprovement);
      case 'vns-b':
        return vnsB(walk, method, neighbourhoods, localSearch, onImprovement);
      case 'annealing':
        return simulatedAnnealing(walk, method, neighbourhoods, onImprovement);
    }
  }
}

/** Inside a VND a descent makes one step, since the VND goes back to its first neighbourhood after any gain. */
function descend(step: () => boolean, isOneStep: boolean): void {
  while (step() && !isOneStep);
}

function isDescent(method: Method | undefined): boolean {
  return method?.method === 'best-improving' || method?.method === 'first-improving';
}

export function runPhase(walk: Walk, { method, share }: Phase): void {
  const interpreter = new Interpreter(walk);
  const hasIterations = !isDescent(method) && method.method !== 'vnd';
  // A descent has no iterations to adapt between, so it is repeated while the weight rises.
  do {
    interpreter.run(method, undefined, share, (iteration) => {
      walk.statistics.lastImprovement = iteration;
    });
  } while (!hasIterations && walk.adapt());
}
