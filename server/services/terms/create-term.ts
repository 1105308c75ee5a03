import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { READY_WEEKS } from '@/domain/ready-weeks';
import { STARTING_RULES } from '@/domain/rule-presets';
import { speaker } from '@/messages';
import { departmentTerm, emptyTerm } from '@/server/presets/empty-term';
import { departmentInput, type TermInput } from '../access';
import type { Context } from '../context';
import { addTerm } from './add-term';

export const createTermInput = departmentInput.extend({
  name: nameSchema,
  // With neither of these, the term starts as it did in release 0.1.0.
  week: z.enum(READY_WEEKS).optional(),
  rules: z.enum(STARTING_RULES).optional(),
});

export function createTerm(
  context: Context,
  { departmentId, name, week, rules }: z.infer<typeof createTermInput>,
): Promise<TermInput> {
  const say = speaker(context.locale);
  const problem =
    week || rules ? departmentTerm(name, week ?? READY_WEEKS[0], say, rules) : emptyTerm(name, say);
  return addTerm(context, departmentId, problem);
}
