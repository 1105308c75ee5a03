import { MULTIPLIER_SCALE, TIERS } from '@/domain/rule';
import type { Instance } from '../model/instance';

/** The engine's sums are the tiers, in multiplier units, and then these. */
export const PENALTY = TIERS.length;
export const STRAIN = PENALTY + 1;
export const SUM_COUNT = STRAIN + 1;

/** What one unit of each sum costs by the term's weights. Strain only guides the search. */
export function pricesOf({ problem, activeProfessors }: Instance): Float64Array {
  const { essential, important, desirable, preference } = problem.weights;
  return Float64Array.of(
    essential / MULTIPLIER_SCALE,
    important / MULTIPLIER_SCALE,
    desirable / MULTIPLIER_SCALE,
    preference / Math.max(1, activeProfessors.length),
    0,
  );
}
