import type { Assignment } from '../model/assignment';
import { type Chain, Chains, type Opening } from './chains';
import type { Faults } from './faults';

const LONGEST_CHAIN = 10;
const BEAM_WIDTH = 60;
/** With more faults than this, no short chain will end them all. */
const MOST_FAULTS = 40;
/** Of the faults that have the fewest ways out, so many are worked on at each step. */
const FAULTS_FOLLOWED = 2;
/** What one more changed lesson weighs against one more essential violation. */
const LESSON_WEIGHT = 0.5;

/**
 * A beam search for a short ejection chain that ends the faults, each move acting on one that is
 * left. It moves whole classes, so it reaches repairs far too deep to find by trying them all.
 */
export function findMendingChain(faults: Faults): Assignment | undefined {
  const { scorer } = faults;
  const { start, professor, room } = scorer.engine.state;
  if ([...faults.list([])].length > MOST_FAULTS) return undefined;
  const chains = new Chains(scorer);
  const sizeOf = ({ lessons }: Chain): number => scorer.leadsOf(lessons).length;
  const openingsOf = ({ lessons }: Chain): Opening[] =>
    [...faults.list(lessons)]
      .sort((first, second) => first.length - second.length)
      .slice(0, FAULTS_FOLLOWED)
      .flat();
  const keyOf = ({ lessons }: Chain): string =>
    lessons
      .toSorted((first, second) => first - second)
      .map((lesson) => `${lesson} ${start[lesson]} ${professor[lesson]} ${room[lesson]}`)
      .join();

  let best: { chain?: Chain; size: number; cost: number } = { size: Infinity, cost: Infinity };
  const seen = new Set<string>();
  let beam = [chains.root()];
  for (let length = 1; length <= LONGEST_CHAIN && beam.length > 0; length++) {
    const next: { chain: Chain; size: number; rank: number }[] = [];
    const consider = (chain: Chain): void => {
      const size = sizeOf(chain);
      if (size > best.size || seen.size === seen.add(keyOf(chain)).size) return;
      if (!faults.areMended(chain.lessons))
        next.push({ chain, size, rank: chain.faults + LESSON_WEIGHT * size });
      else if (size < best.size || chain.cost < best.cost) best = { chain, size, cost: chain.cost };
    };
    for (const parent of beam) chains.extend(parent, () => openingsOf(parent), consider);
    beam = next
      .filter(({ size }) => size < best.size)
      .sort((first, second) => first.rank - second.rank || first.chain.cost - second.chain.cost)
      .slice(0, BEAM_WIDTH)
      .map(({ chain }) => chain);
  }
  return best.chain && chains.outcomeOf(best.chain);
}
