import type { Problem } from '@/domain/problem';
import { refusingAt } from '@/domain/refusal';
import { MULTIPLIER_SCALE, type Rule, TIERS } from '@/domain/rule';
import type { Check } from './checks';
import { Instance } from '../model/instance';
import { kindOf, rulesInForce } from './rules-in-force';
import { overSpans } from './worst-span';

export const ESSENTIAL = TIERS.indexOf('essential');
export const IMPORTANT = TIERS.indexOf('important');
export const DESIRABLE = TIERS.indexOf('desirable');

/** What one count of a rule adds, and to which tier. */
export interface Charge {
  tier: number;
  /** The multiplier as a whole number of 1/MULTIPLIER_SCALE, so sums never drift. */
  units: number;
}

export interface CompiledRule extends Charge {
  rule: Rule;
  checks: Check[];
}

export interface Model {
  instance: Instance;
  rules: CompiledRule[];
}

export function compile(problem: Problem): Model {
  return compileRules(new Instance(problem), rulesInForce(problem));
}

/** A model of these rules in place of the problem's own. */
export function compileRules(instance: Instance, chosen: Rule[]): Model {
  const rules = chosen
    .filter(({ enabled, multiplier }) => enabled && multiplier > 0)
    .map((rule) => ({
      rule,
      tier: TIERS.indexOf(rule.tier),
      units: Math.round(rule.multiplier * MULTIPLIER_SCALE),
      checks: refusingAt({ key: 'place.rule', values: { id: rule.id } }, () =>
        overSpans(instance, kindOf(rule).checks(instance, rule)),
      ),
    }));
  return { instance, rules };
}
