import { MULTIPLIER_SCALE } from '@/domain/rule';
import { ESSENTIAL, type Model } from '../scoring/compile';

/** Weights with more decimals than this put costs on no lattice worth having. */
const WEIGHT_SCALE = 1e4;

/** How far HiGHS's sums may be off. */
export const BOUND_TOLERANCE = 1e-5;

function commonDivisor(first: bigint, second: bigint): bigint {
  return second === 0n ? first : commonDivisor(second, first % second);
}

/** What every feasible timetable's cost is a multiple of; 0 if nothing that HiGHS could tell apart. */
export function costStepOf({ instance, rules }: Model): number {
  const { weights } = instance.problem;
  const staff = Math.max(1, instance.activeProfessors.length);
  const parts = [
    ...rules
      .filter(({ tier }) => tier !== ESSENTIAL)
      .map(({ rule, units }) => [weights[rule.tier], units * staff]),
    ...instance.seats.map((seat) => [weights.preference, seat.length * MULTIPLIER_SCALE]),
  ];
  let divisor = 0n;
  for (const [weight, units] of parts) {
    const scaled = Math.round(weight * WEIGHT_SCALE);
    if (scaled / WEIGHT_SCALE !== weight) return 0;
    divisor = commonDivisor(BigInt(scaled) * BigInt(units), divisor);
  }
  const step = Number(divisor) / (WEIGHT_SCALE * MULTIPLIER_SCALE * staff);
  return step < 10 * BOUND_TOLERANCE ? 0 : step;
}

/** The least cost that a timetable can have, if none is under `bound`. */
export function roundUp(bound: number, step: number): number {
  return Math.max(0, step === 0 ? bound : Math.ceil((bound - BOUND_TOLERANCE) / step) * step);
}
