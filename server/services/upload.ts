import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import type { InputFile } from '@/server/formats/read-files';

/** A file as the browser sends it. Bytes, not text, since the reader works out the encoding. */
export const uploadSchema = z
  .object({ name: nameSchema, base64: z.string() })
  .transform(({ name, base64 }): InputFile => ({ name, bytes: Buffer.from(base64, 'base64') }));
