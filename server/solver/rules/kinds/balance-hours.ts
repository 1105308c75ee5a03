import { z } from 'zod';
import { hourLimitsOf } from '@/domain/hour-limits';
import { LIMITS } from '@/domain/limits';
import { HOUR } from '@/domain/teaching-hours';
import { hourLoadsOf } from '@/server/solver/model/hour-loads';
import type { Instance } from '@/server/solver/model/instance';
import { hourCheck } from '../hour-checks';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';

const HALVINGS = 40;

/**
 * Each professor's fair load, in hundredths of an hour: all have the same, less their reductions,
 * as far as their limits and their fixed classes allow.
 */
function fairLoads(instance: Instance): number[] {
  const { professors, contracts } = instance.problem;
  const { chosen, standing } = hourLoadsOf(instance);
  const loadsAt = professors.map((professor, position) => {
    const { least, most } = hourLimitsOf(professor, contracts);
    const off = professor.reductions.reduce((sum, { hours }) => sum + hours, 0);
    return (level: number): number => {
      const hours = Math.min(Math.max(level - off, least ?? 0), most ?? Infinity);
      return Math.max(standing[position], professor.active ? hours * HOUR : 0);
    };
  });
  const total = [...chosen, ...standing].reduce((sum, hours) => sum + hours, 0);
  let [low, high] = [0, 2 * LIMITS.hours];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const level = (low + high) / 2;
    if (loadsAt.reduce((sum, loadAt) => sum + loadAt(level), 0) < total) low = level;
    else high = level;
  }
  return loadsAt.map((loadAt) => Math.round(loadAt(high)));
}

/**
 * Active professors teach about their fair share of the hours. Counts the square of the whole hours
 * beyond the tolerance, so that evening out the furthest is always worth the most.
 */
export const balanceHours = defineRule({
  kind: 'balance-hours',
  scopes: ['professors'],
  params: z.strictObject({ tolerance: z.int().min(0).max(LIMITS.hours) }),
  checks: (instance, scope, { tolerance }) =>
    ownersIn(instance, scope)
      .filter((professor) => instance.problem.professors[professor].active)
      .map((professor) => {
        const fair = instance.remember(fairLoads)[professor];
        const wording = { kind: 'balance-hours', values: { fair: Math.round(fair / 10) / 10 } };
        const countOf = (taught: number): number =>
          Math.max(0, Math.ceil(Math.abs(taught - fair) / HOUR) - tolerance) ** 2;
        return { ...hourCheck(instance, professor, wording, countOf), mendedByMore: true };
      }),
});
