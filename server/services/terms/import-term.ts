import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import type { Sentence } from '@/domain/sentence';
import { type InputFile, readFiles } from '@/server/formats/read-files';
import { departmentInput, requireRole, type TermInput } from '../access';
import type { Context } from '../context';
import { addTerm } from './add-term';

/** A file as the browser sends it. Bytes, not text, since the reader works out the encoding. */
export const uploadSchema = z
  .object({ name: nameSchema, base64: z.string() })
  .transform(({ name, base64 }): InputFile => ({ name, bytes: Buffer.from(base64, 'base64') }));

export const importTermInput = departmentInput.extend({ file: uploadSchema });

export async function importTerm(
  context: Context,
  { departmentId, file }: z.infer<typeof importTermInput>,
): Promise<TermInput & { notices: Sentence[] }> {
  requireRole(context, departmentId, 'coordinator');
  const { problem, notices } = readFiles([file]);
  return { ...(await addTerm(context, departmentId, problem)), notices };
}
