import { LIMITS } from '@/domain/limits';
import type { Rule } from '@/domain/rule';

/** The mode in which each of a file's days is the morning or the afternoon of a real one. */
export const HALF_DAYS_MODE = 'Mornings_Afternoons';

/**
 * We take each half for a day. That loosens the rules that FET counts in real days, but for these
 * two, which would forbid what FET allows.
 */
export function loosenedForHalfDays(rule: Rule): Rule {
  const changed = (params: Rule['params']): Rule => ({
    ...rule,
    params: { ...rule.params, ...params },
  });
  if (rule.kind === 'max-days-apart')
    return changed({ days: Math.min(2 * Number(rule.params.days) + 1, LIMITS.days) });
  return rule.kind === 'min-daily-periods' ? changed({ allowFreeDays: true }) : rule;
}
