import { z } from 'zod';
import type { Unhonoured } from '@/domain/unhonoured';
import { withElsewhere } from '@/server/db/bookings/load-bookings';
import { departmentInput, requireRole, type TermInput } from '../access';
import { askerIn } from '../asker';
import { reckon } from '../compiled';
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
  const { problem: read, timetable } = await context.assistant.ask(
    'readTerm',
    {},
    { file, locale: context.locale },
    askerIn(context, { departmentId }),
  );
  // A file's bookings were those of another time and place. The new term is given its own.
  const problem = withElsewhere(read, undefined);
  if (problem.unhonoured.length > 0 && !confirmed) return { unhonoured: problem.unhonoured };
  const score =
    timetable && (await reckon(context, { departmentId }, 'score', { problem, timetable }));
  return addTerm(
    context,
    departmentId,
    problem,
    async (access) => timetable && addDraft(access, file.name, problem, timetable, score),
  );
}
