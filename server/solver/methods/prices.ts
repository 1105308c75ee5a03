import { MULTIPLIER_SCALE } from '@/domain/rule';
import type { Instance } from '../instance';

/** What one unit of each of the engine's sums costs, by the term's weights. */
export function pricesOf({ problem, activeProfessors }: Instance): Float64Array {
  const { essential, important, desirable, preference } = problem.weights;
  return Float64Array.of(
    essential / MULTIPLIER_SCALE,
    important / MULTIPLIER_SCALE,
    desirable / MULTIPLIER_SCALE,
    preference / Math.max(1, activeProfessors.length),
  );
}
