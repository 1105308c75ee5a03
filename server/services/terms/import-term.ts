import type { z } from 'zod';
import type { Sentence } from '@/domain/sentence';
import { readFiles } from '@/server/formats/read-files';
import { departmentInput, requireRole, type TermInput } from '../access';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { uploadSchema } from '../upload';
import { addTerm } from './add-term';

export const importTermInput = departmentInput.extend({ file: uploadSchema });

/** A timetable in the file becomes the term's first draft. */
export async function importTerm(
  context: Context,
  { departmentId, file }: z.infer<typeof importTermInput>,
): Promise<TermInput & { notices: Sentence[] }> {
  requireRole(context, departmentId, 'coordinator');
  const { problem, timetable, notices } = readFiles([file]);
  const added = await addTerm(
    context,
    departmentId,
    problem,
    async (access) => timetable && addDraft(access, file.name, problem, timetable),
  );
  return { ...added, notices };
}
