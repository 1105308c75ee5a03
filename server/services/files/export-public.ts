import { z } from 'zod';
import { focusSchema } from '@/domain/handout';
import { SNAPSHOT } from '@/server/db/database';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { publicTerm, publishedInput } from '../versions/get-published';
import { findPublished } from '../versions/open-version';
import { fileNameOf, optionsFor, sourceOfVersion } from './handout-source';

export const exportPublicInput = publishedInput.extend({
  format: z.enum(['pdf', 'ics']),
  selection: focusSchema,
});

type Input = z.infer<typeof exportPublicInput>;
type Parts = Pick<Context, 'db' | 'assistant' | 'locale'>;

interface WeekFile {
  name: string;
  content: string | Uint8Array;
}

async function writeWeek(
  { db, assistant, locale }: Parts,
  { termId, number, format, selection }: Input,
): Promise<WeekFile> {
  const { source, options } = await db.transaction(async (tx) => {
    const term = await publicTerm(tx, termId);
    const version = await findPublished(tx, termId, number);
    const found = await sourceOfVersion(tx, term, version, locale);
    return { source: found, options: await optionsFor(tx, term, found, selection, locale) };
  }, SNAPSHOT);
  const name = fileNameOf(source, selection, format);
  const { content } = await assistant.ask('exportFile', source, {
    name,
    options,
    hasTimetable: true,
  });
  return { name, content };
}

/** One week of a term whose public page is on, for anyone. Those in line hold no database connection. */
export function publicWeek(parts: Parts, input: Input): Promise<WeekFile> {
  return parts.assistant.inTurn(() => writeWeek(parts, input));
}

export async function exportPublic(context: Context, input: Input): Promise<Download> {
  const { name, content } = await publicWeek(context, input);
  return download(name, content);
}
