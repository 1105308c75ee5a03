import { z } from 'zod';
import type { Reason } from '@/domain/diagnosis';
import { loadProblem } from '@/server/db/term-store';
import { countReasons } from '@/server/solver/diagnosis/count';
import { readTerm, termInput } from '../access';
import { modelOf } from '../compiled';
import type { Context } from '../context';
import { openDraft } from '../drafts/open-draft';

/** With a draft, its pins count too. */
export const reasonsInput = termInput.extend({ draftId: z.uuid().optional() });

export function listReasons(
  context: Context,
  { termId, draftId }: z.infer<typeof reasonsInput>,
): Promise<{ revision: number; reasons: Reason[] }> {
  return readTerm(context, termId, ['coordinator'], async (access) => {
    const { problem, timetable } = draftId
      ? await openDraft(access, draftId)
      : { problem: await loadProblem(access.tx, access.term), timetable: undefined };
    // Until its first class is typed in, a term is unfinished rather than impossible.
    const isBegun = problem.lessons.some(({ active }) => active);
    const reasons = isBegun ? countReasons(modelOf(problem), timetable) : [];
    return { revision: access.term.revision, reasons };
  });
}
