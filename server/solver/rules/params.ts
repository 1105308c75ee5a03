import { z } from 'zod';
import { labelSchema } from '@/domain/fields';
import { slotSchema } from '@/domain/week';

/** Every rule that holds slots keeps them in a parameter of this name and shape. */
export const slotsParam = { slots: z.array(slotSchema) };

/** Shown in the grids, on the slots that the rule closes. */
export const labelParam = { label: labelSchema.default('') };
