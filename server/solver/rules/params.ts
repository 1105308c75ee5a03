import { z } from 'zod';
import { idSchema, labelSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import type { Collection } from '@/domain/rule';
import { slotSchema } from '@/domain/week';

/** Every rule that holds slots keeps them in a parameter of this name and shape. */
export const slotsParam = { slots: z.array(slotSchema) };

/** Shown in the grids, on the slots that the rule closes. */
export const labelParam = { label: labelSchema.default('') };

export const countParam = z.int().min(0).max(LIMITS.lessons);
export const daysParam = { days: z.int().min(0).max(LIMITS.days) };
export const periodsParam = { periods: z.int().min(0).max(LIMITS.periodsPerDay) };

/** Some of the term's things, at least one. */
export function idsParam(collection: Collection): z.ZodArray<typeof idSchema> {
  return z.array(idSchema).min(1).meta({ collection });
}

/** Narrows a rule to some of the term's things; empty, it does not. */
export function anyIdsParam(collection: Collection): z.ZodDefault<z.ZodArray<typeof idSchema>> {
  return z.array(idSchema).default([]).meta({ collection });
}
