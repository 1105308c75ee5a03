import type { z } from 'zod';
import { parseShape } from '@/domain/parse-shape';
import type { Rule, Scope, ScopeKind, Tier } from '@/domain/rule';
import type { Check } from '../scoring/checks';
import type { Instance } from '../model/instance';

export interface RuleDefinition<Params extends z.ZodObject> {
  kind: string;
  /** Whom it may be about; the first is the usual choice. */
  scopes: ScopeKind[];
  params: Params;
  checks(instance: Instance, scope: Scope, params: z.output<Params>, tier: Tier): Check[];
}

export interface RuleKind extends Omit<RuleDefinition<z.ZodObject>, 'checks'> {
  checks(instance: Instance, rule: Rule): Check[];
}

export function defineRule<Params extends z.ZodObject>(
  definition: RuleDefinition<Params>,
): RuleKind {
  return {
    ...definition,
    checks: (instance, rule) =>
      definition.checks(
        instance,
        rule.scope,
        parseShape(definition.params, rule.params),
        rule.tier,
      ),
  };
}
