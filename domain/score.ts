import { z } from 'zod';
import { LIMITS } from './limits';

const weightSchema = z.number().min(0).max(LIMITS.weight);

export const weightsSchema = z.strictObject({
  essential: weightSchema,
  important: weightSchema,
  desirable: weightSchema,
  preference: weightSchema,
});

export type Weights = z.infer<typeof weightsSchema>;

export const COST_PARTS = weightsSchema.keyof().options;
export const DEFAULT_WEIGHTS: Weights = {
  essential: 50,
  important: 20,
  desirable: 1,
  preference: 20,
};

export interface Score {
  feasible: boolean;
  cost: number;
  essential: number;
  important: number;
  desirable: number;
  preference: number;
}

/** Costs closer than this are the same cost, summed in another order. */
export const COST_TOLERANCE = 1e-7;

export function scoreOf(parts: Weights, weights: Weights, complete: boolean): Score {
  const cost = COST_PARTS.reduce((sum, part) => sum + weights[part] * parts[part], 0);
  return { feasible: complete && parts.essential === 0, cost, ...parts };
}

/** Feasible beats infeasible at any cost; among the infeasible, fewer essential violations win. */
export function isBetter(score: Score, other: Score): boolean {
  if (score.feasible !== other.feasible) return score.feasible;
  if (score.essential !== other.essential) return score.essential < other.essential;
  return score.cost < other.cost - COST_TOLERANCE;
}
