import { MULTIPLIER_SCALE, TIERS } from '@/domain/rule';
import type { Instance } from '../model/instance';

/** The engine's sums are the tiers, in multiplier units, and then these. */
export const PENALTY = TIERS.length;
/** What constraint weights and degrees of violation add. It guides a search, and is no part of the score. */
export const GUIDANCE = PENALTY + 1;
export const SUM_COUNT = GUIDANCE + 1;

/** What one unit of each sum costs by the term's weights. */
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
