import { z } from 'zod';
import { focusSchema } from '@/domain/handout';
import { notFound } from '../access';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { publicTerm, publishedInput } from '../versions/get-published';
import { latestPublished } from '../versions/open-version';
import { fileNameOf, optionsFor, sourceOfVersion } from './handout-source';

export const exportPublicInput = publishedInput.extend({
  format: z.enum(['pdf', 'ics']),
  selection: focusSchema,
});

type Input = z.infer<typeof exportPublicInput>;
type Parts = Pick<Context, 'db' | 'assistant' | 'locale'>;

async function writeWeek(
  { db, assistant, locale }: Parts,
  { termId, number, format, selection }: Input,
): Promise<Download> {
  const { source, options } = await db.transaction(
    async (tx) => {
      const term = await publicTerm(tx, termId);
      const version = await latestPublished(tx, termId, number);
      if (!version || (number !== undefined && version.number !== number)) throw notFound();
      const found = await sourceOfVersion(tx, term, version, locale);
      return { source: found, options: await optionsFor(tx, term, found, selection, locale) };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
  const name = fileNameOf(source, selection, format);
  const { content } = await assistant.ask('exportFile', source, {
    name,
    options,
    hasTimetable: true,
  });
  return download(name, content);
}

/** One week of a term whose public page is on, for anyone. Those in line hold no database connection. */
export function exportPublic(parts: Parts, input: Input): Promise<Download> {
  return parts.assistant.inTurn(() => writeWeek(parts, input));
}
