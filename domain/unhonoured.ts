import { z } from 'zod';
import { labelSchema } from './fields';
import type { Sentence } from './sentence';

/** Something in an imported file that Horarium does not enforce. It stays with the term, beside every result. */
export const unhonouredSchema = z.strictObject({
  what: z.enum(['rule', 'virtual-room', 'real-rooms', 'mode']),
  name: labelSchema,
  count: z.int().min(1),
});

export type Unhonoured = z.infer<typeof unhonouredSchema>;

export function describeUnhonoured({ what, name, count }: Unhonoured): Sentence {
  return { key: `unhonoured.${what}`, values: { name, count } };
}
