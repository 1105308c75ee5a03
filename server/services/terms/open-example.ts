import { speaker } from '@/messages';
import { exampleTerm } from '@/server/presets/example-term';
import type { DepartmentInput, TermInput } from '../access';
import type { Context } from '../context';
import { addTerm } from './add-term';

export function openExample(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<TermInput> {
  return addTerm(context, departmentId, exampleTerm(speaker(context.locale)));
}
