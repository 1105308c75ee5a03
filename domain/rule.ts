import { z } from 'zod';
import { idSchema, noteSchema } from './fields';
import { LIMITS } from './limits';

export const TIERS = ['essential', 'important', 'desirable'] as const;
export type Tier = (typeof TIERS)[number];

/** The lists of a problem that a rule can be about. */
export const COLLECTIONS = [
  'professors',
  'studentSets',
  'rooms',
  'subjects',
  'tags',
  'classes',
  'lessons',
] as const;
export type Collection = (typeof COLLECTIONS)[number];

export const SCOPE_KINDS = ['everyone', ...COLLECTIONS] as const;
export type ScopeKind = (typeof SCOPE_KINDS)[number];

const scopeSchema = z.strictObject({
  of: z.enum(SCOPE_KINDS),
  ids: z.union([z.literal('all'), z.array(idSchema).min(1)]).default('all'),
  /** Those left out of `all`. Whoever is added to the term later is covered. */
  except: z.array(idSchema).optional(),
});

/** Multipliers have four decimals at most, so that the engine can sum them exactly. */
export const MULTIPLIER_SCALE = 10_000;

export const ruleSchema = z.strictObject({
  id: idSchema,
  kind: idSchema,
  scope: scopeSchema,
  /** Checked against the kind's own schema, which lives with the rule in the solver. */
  params: z.record(z.string(), z.unknown()).default({}),
  tier: z.enum(TIERS),
  multiplier: z
    .number()
    .min(0)
    .max(LIMITS.multiplier)
    .multipleOf(1 / MULTIPLIER_SCALE)
    .default(1),
  enabled: z.boolean().default(true),
  /** Whether those that it names are freed from the like rule for everyone. Otherwise both hold. */
  replacesGeneral: z.boolean().default(false),
  note: noteSchema.default(''),
});

export type Scope = z.infer<typeof scopeSchema>;
export type Rule = z.infer<typeof ruleSchema>;

/** Whether a scope names this item of its own collection. */
export function takesIn({ ids, except }: Scope, id: string): boolean {
  return ids === 'all' ? !except?.includes(id) : ids.includes(id);
}

/** Starts the id of a rule that was compiled from a fact. No written rule's id can hold a colon. */
export const FACT_PREFIX = 'fact:';

export function isFact({ id }: Pick<Rule, 'id'>): boolean {
  return id.startsWith(FACT_PREFIX);
}
