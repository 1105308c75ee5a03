import { LIMITS } from '@/domain/limits';
import type { Rule } from '@/domain/rule';
import type { XmlNode } from '../xml/xml-node';

export const OFFICIAL_MODE = 'Official';

/** The mode in which each of a file's days is the morning or the afternoon of a real one. */
export const HALF_DAYS_MODE = 'Mornings_Afternoons';

/** Before FET 6 each mode was a program of its own, named in the version: "5.27.3-morocco30". */
const MODES_OF_FET_5: [RegExp, string][] = [
  [/-mathmake/, 'Terms'],
  [/-bp/, 'Block_Planning'],
  [/-(ma|morocco|algeria)/, HALF_DAYS_MODE],
];

export function modeOf(root: XmlNode): string {
  const version = root.attribute('version') ?? '';
  const named = MODES_OF_FET_5.find(([suffix]) => suffix.test(version))?.[1];
  return root.textOf('Mode') || (named ?? OFFICIAL_MODE);
}

/**
 * We take a half day for a day. That loosens most of the rules that FET counts in real days; these
 * would forbid what it allows, and so are restated. The other modes only add rules of their own.
 */
export function loosenedForMode(root: XmlNode, rules: Rule[]): Rule[] {
  if (modeOf(root) !== HALF_DAYS_MODE) return rules;
  const isOfFet5 = root.textOf('Mode') === '';
  const restated = ({ kind, params }: Rule): Rule['params'] => {
    const halves = 2 * Number(params.days);
    if (kind === 'max-days-apart') return { days: Math.min(halves + 1, LIMITS.days) };
    if (kind === 'max-days' && isOfFet5) return { days: Math.min(halves, LIMITS.days) };
    return kind === 'min-daily-periods' ? { allowFreeDays: true } : {};
  };
  return rules.map((rule) => ({ ...rule, params: { ...rule.params, ...restated(rule) } }));
}
