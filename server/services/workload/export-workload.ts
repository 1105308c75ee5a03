import { z } from 'zod';
import type { Sentence } from '@/domain/sentence';
import { forMeeting } from '@/domain/workload-words';
import { speaker } from '@/messages';
import { readTerm } from '../access';
import { askerIn } from '../asker';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { fileNameOf, optionsFor } from '../files/handout-source';
import { reviewersTableOf } from './get-workload';
import { openSource, rolesFor, workloadInput } from './open-source';

export const exportWorkloadInput = workloadInput.extend({
  format: z.enum(['pdf', 'xlsx']),
  /** Left out, the file holds nobody's answers, and may go to the professors. */
  withLevels: z.boolean().default(false),
});

export async function exportWorkload(
  context: Context,
  input: z.infer<typeof exportWorkloadInput>,
): Promise<{ file: Download; losses: Sentence[] }> {
  const say = speaker(context.locale);
  const { term, source, titled, options } = await readTerm(
    context,
    input.termId,
    rolesFor(input),
    async (access) => {
      const opened = await openSource(access, input);
      const label = typeof opened.label === 'string' ? opened.label : say(opened.label);
      const titled = { ...opened, label, sequence: 0 };
      return {
        term: access.term,
        source: opened,
        titled,
        options: await optionsFor(access.tx, access.term, titled, {}, context.locale),
      };
    },
  );
  const table = await reviewersTableOf(context, term, source);
  const kind = say({ key: `workload.fileName.${input.withLevels ? 'confidential' : 'open'}` });
  const name = `${kind} - ${fileNameOf(titled, {}, input.format)}`;
  const workload = input.withLevels ? table : forMeeting(table);
  const { content, losses } = await context.assistant.ask(
    'exportFile',
    source,
    { name, options: { ...options, workload }, hasTimetable: true },
    askerIn(context, term),
  );
  return { file: download(name, content), losses };
}
