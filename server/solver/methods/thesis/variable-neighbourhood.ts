import type { MethodOf, NeighbourhoodName } from '@/domain/strategy';
import type { Neighbourhood } from './neighbourhoods';
import type { Walk } from './walk';

const DRAWS_FOR_A_MOVE = 30;
const ADAPTING_SPANS = 4;

/** Hears of each iteration that improves. */
export type OnImprovement = (iteration: number) => void;

/** Makes random moves, uncommitted. A neighbourhood that has none to make is left alone. */
export function shake({ random, meter }: Walk, neighbourhood: Neighbourhood, moves: number): void {
  for (let move = 0; move < moves; move++) {
    meter.tick();
    for (let draw = 0; draw < DRAWS_FOR_A_MOVE && neighbourhood.size > 0; draw++) {
      if (neighbourhood.apply(random.below(neighbourhood.size))) break;
    }
  }
}

/** Algorithm 7: search each neighbourhood in turn, and start from the first again after any gain. */
export function variableDescent(
  walk: Walk,
  names: NeighbourhoodName[],
  searchIn: (name: NeighbourhoodName) => void,
  neverWorsens: boolean,
): void {
  let best = walk.save();
  for (let position = 0; position < names.length; position++) {
    searchIn(names[position]);
    if (walk.beats(best)) {
      best = walk.save();
      position = -1;
    } else if (!neverWorsens) {
      walk.restore(best);
    }
  }
}

/**
 * The loop that both versions of VNS share. In each iteration `shakesOf` gives ever stronger
 * shakes; each is followed by the local search, and any gain goes back to the first.
 */
function shakeAndSearch(
  walk: Walk,
  patience: number,
  shakesOf: () => [Neighbourhood, number][],
  localSearch: () => void,
  onImprovement: OnImprovement,
): void {
  let best = walk.save();
  for (let iteration = 1, idle = 0; idle < patience; iteration++, idle++) {
    const shakes = shakesOf();
    for (let position = 0; position < shakes.length; position++) {
      shake(walk, ...shakes[position]);
      walk.accept();
      localSearch();
      if (walk.beats(best)) {
        best = walk.save();
        position = -1;
        idle = -1;
        onImprovement(iteration);
      } else {
        walk.restore(best);
      }
    }
    // A weight that swung for ever would make every return to an old timetable look like a gain.
    if (iteration <= patience * ADAPTING_SPANS) walk.adapt();
  }
}

/** Algorithm 5, version A: one move, in each neighbourhood in order. */
export function vnsA(
  walk: Walk,
  { patience }: MethodOf<'vns-a'>,
  neighbourhoods: Neighbourhood[],
  localSearch: () => void,
  onImprovement: OnImprovement,
): void {
  shakeAndSearch(
    walk,
    patience,
    () => neighbourhoods.map((neighbourhood) => [neighbourhood, 1]),
    localSearch,
    onImprovement,
  );
}

/** Algorithm 6, version B: one move, then two, and so on, in one neighbourhood drawn at random. */
export function vnsB(
  walk: Walk,
  { patience, largestShake }: MethodOf<'vns-b'>,
  neighbourhoods: Neighbourhood[],
  localSearch: () => void,
  onImprovement: OnImprovement,
): void {
  const shakesOf = (): [Neighbourhood, number][] => {
    const neighbourhood = neighbourhoods[walk.random.below(neighbourhoods.length)];
    return Array.from({ length: largestShake }, (_, smaller) => [neighbourhood, smaller + 1]);
  };
  shakeAndSearch(walk, patience, shakesOf, localSearch, onImprovement);
}
