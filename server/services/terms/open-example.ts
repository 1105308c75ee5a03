import { z } from 'zod';
import { speaker } from '@/messages';
import { departmentExample } from '@/server/presets/department-example';
import { exampleTerm } from '@/server/presets/example-term';
import { departmentInput, type TermInput } from '../access';
import type { Context } from '../context';
import { addTerm } from './add-term';

const EXAMPLES = { thesis: exampleTerm, department: departmentExample };

export const openExampleInput = departmentInput.extend({
  example: z.enum(['thesis', 'department']).default('thesis'),
});

export function openExample(
  context: Context,
  { departmentId, example }: z.infer<typeof openExampleInput>,
): Promise<TermInput> {
  return addTerm(context, departmentId, EXAMPLES[example](speaker(context.locale)));
}
