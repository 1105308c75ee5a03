import { z } from 'zod';
import { focusSchema } from '@/domain/handout';
import { SNAPSHOT } from '@/server/db/database';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { publicTerm, publishedInput } from '../versions/get-published';
import { findPublished } from '../versions/open-version';
import { type Feed, feedOf } from './calendar-feed';
import { fileNameOf, optionsFor, sourceOfVersion } from './handout-source';

export const exportPublicInput = publishedInput.extend({
  format: z.enum(['pdf', 'ics']),
  selection: focusSchema,
});

type Input = z.infer<typeof exportPublicInput>;
type Parts = Pick<Context, 'db' | 'assistant' | 'locale' | 'signal'>;

interface WeekFile {
  name: string;
  content: string | Uint8Array;
}

async function writeWeek(
  { db, assistant, locale, signal }: Parts,
  { termId, number, format, selection }: Input,
): Promise<WeekFile> {
  const { source, options } = await db.transaction(async (tx) => {
    const term = await publicTerm(tx, termId);
    const version = await findPublished(tx, termId, number);
    const found = await sourceOfVersion(tx, term, version, locale);
    return { source: found, options: await optionsFor(tx, term, found, selection, locale) };
  }, SNAPSHOT);
  const name = fileNameOf(source, selection, format);
  const { content } = await assistant.ask(
    'exportFile',
    source,
    {
      name,
      options,
      hasTimetable: true,
    },
    { party: 'visitors', signal },
  );
  return { name, content };
}

export function publicFeed(
  parts: Parts,
  { termId, number, selection }: Input,
): Promise<Feed & WeekFile> {
  const { locale } = parts;
  return feedOf(parts, async (tx) => ({
    term: await publicTerm(tx, termId),
    number,
    selection,
    locale,
    isStrict: true,
  }));
}

/** One week of a term whose public page is on, for anyone. Those in line hold no database connection. */
export async function exportPublic(context: Context, input: Input): Promise<Download> {
  const { name, content } = await (input.format === 'ics'
    ? publicFeed(context, input)
    : context.assistant.inTurn(() => writeWeek(context, input)));
  return download(name, content);
}
