import { z } from 'zod';
import type { Unhonoured } from '@/domain/unhonoured';
import { speaker } from '@/messages';
import { readFiles } from '@/server/formats/read-files';
import { departmentInput, requireRole, type TermInput } from '../access';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { uploadSchema } from '../upload';
import { addTerm } from './add-term';

export const importTermInput = departmentInput.extend({
  file: uploadSchema,
  confirmed: z.boolean().default(false),
});

/** A timetable in the file becomes the term's first draft. What cannot be honoured must be confirmed first. */
export async function importTerm(
  context: Context,
  { departmentId, file, confirmed }: z.infer<typeof importTermInput>,
): Promise<TermInput | { unhonoured: Unhonoured[] }> {
  requireRole(context, departmentId, 'coordinator');
  const { problem, timetable } = readFiles([file], speaker(context.locale));
  if (problem.unhonoured.length > 0 && !confirmed) return { unhonoured: problem.unhonoured };
  return addTerm(
    context,
    departmentId,
    problem,
    async (access) => timetable && addDraft(access, file.name, problem, timetable),
  );
}
