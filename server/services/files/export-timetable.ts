import { z } from 'zod';
import { HANDOUT_FORMATS, selectionSchema, TERM_FORMATS } from '@/domain/handout';
import { type Role, ROLES } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { speaker } from '@/messages';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermAccess, termInput } from '../access';
import { askerIn } from '../asker';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { openDraft } from '../drafts/open-draft';
import { findPublished, findVersion } from '../versions/open-version';
import { calendarFacts, revisionOf } from './calendar-edition';
import { fileNameOf, optionsFor, type Source, sourceOfVersion } from './handout-source';

export const exportInput = termInput.extend({
  source: z.discriminatedUnion('from', [
    z.object({ from: z.literal('term') }),
    z.object({ from: z.enum(['draft', 'version']), id: z.uuid() }),
    z.object({ from: z.literal('published'), number: z.int32().min(1) }),
  ]),
  format: z.enum([...HANDOUT_FORMATS, ...TERM_FORMATS]),
  selection: selectionSchema.default({}),
});

type Input = z.infer<typeof exportInput>;

/** A file of the whole term holds the professors' answers. */
function rolesFor({ source, format }: Input): Role[] {
  if (!HANDOUT_FORMATS.some((handout) => handout === format)) return ['coordinator'];
  if (source.from === 'published') return [...ROLES];
  return source.from === 'version' ? ['coordinator', 'approver'] : ['coordinator'];
}

async function sourceOf(
  access: TermAccess,
  { source }: Input,
  { locale }: Context,
): Promise<Source> {
  const { tx, term } = access;
  switch (source.from) {
    case 'term':
      return {
        problem: await loadProblem(tx, term),
        timetable: EMPTY_TIMETABLE,
        label: '',
        sequence: 0,
      };
    case 'draft': {
      const { draft, problem, timetable } = await openDraft(access, source.id);
      return {
        problem,
        timetable,
        label: speaker(locale)({ key: 'exports.draft', values: { name: draft.name } }),
        sequence: 0,
      };
    }
    case 'version':
      return sourceOfVersion(tx, term, await findVersion(access, source.id), locale);
    case 'published':
      return sourceOfVersion(tx, term, await findPublished(tx, term.id, source.number), locale);
  }
}

export async function exportTimetable(
  context: Context,
  input: Input,
): Promise<{ file: Download; losses: Sentence[] }> {
  const { selection, format } = input;
  const { source, options, term, facts } = await readTerm(
    context,
    input.termId,
    rolesFor(input),
    async (access) => {
      const found = await sourceOf(access, input, context);
      return {
        source: found,
        term: access.term,
        facts: await calendarFacts(access.tx, access.term),
        options: await optionsFor(access.tx, access.term, found, selection, context.locale),
      };
    },
  );
  const name = fileNameOf(source, selection, format);
  const isPublishedCalendar = format === 'ics' && source.sequence > 0;
  const revision = isPublishedCalendar
    ? await revisionOf(context.db, term.id, facts, {
        number: source.sequence,
        publishedAt: new Date(),
      })
    : {};
  const { content, losses } = await context.assistant.ask(
    'exportFile',
    source,
    {
      name,
      options: { ...options, ...revision },
      hasTimetable: input.source.from !== 'term',
    },
    askerIn(context, term),
  );
  return { file: download(name, content), losses };
}
