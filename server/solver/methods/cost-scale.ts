import { ESSENTIAL, type Model } from '../scoring/compile';
import { PENALTY, pricesOf } from '../engine/sums';

/** The sizes of the steps in a term's cost. Temperatures follow them, so nothing needs tuning. */
export interface CostScale {
  cheapest: number;
  dearest: number;
  /** The cheapest, unless that is a level of preference: among many professors one is worth far less than any rule. */
  cheapestRule: number;
  /** The smallest step of the essential sum, in multiplier units. */
  essentialUnits: number;
}

export function costScaleOf({ instance, rules }: Model): CostScale {
  const prices = pricesOf(instance);
  const live = rules.filter(({ checks }) => checks.length > 0);
  const steps = live
    .filter(({ tier }) => tier !== ESSENTIAL)
    .map(({ tier, units }) => units * prices[tier]);
  const ruleSteps = steps.filter((step) => step > 0);
  if (instance.seats.length > 0) steps.push(prices[PENALTY]);
  const felt = [...new Set(steps)].filter((step) => step > 0);
  const essentialUnits = live.reduce(
    (least, { tier, units }) => (tier === ESSENTIAL ? Math.min(least, units) : least),
    Infinity,
  );
  if (felt.length === 0) felt.push(1);
  return {
    cheapest: Math.min(...felt),
    dearest: Math.max(...felt),
    cheapestRule: ruleSteps.reduce((least, step) => Math.min(least, step), Math.max(...felt)),
    essentialUnits,
  };
}
