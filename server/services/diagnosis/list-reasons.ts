import { z } from 'zod';
import type { Reason } from '@/domain/diagnosis';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { readTerm, termInput } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { openDraft } from '../drafts/open-draft';

/** With a draft, its pins count too. */
export const reasonsInput = termInput.extend({ draftId: z.uuid().optional() });

export async function listReasons(
  context: Context,
  { termId, draftId }: z.infer<typeof reasonsInput>,
): Promise<{ revision: number; reasons: Reason[] }> {
  const [term, opened] = await readTerm(
    context,
    termId,
    ['coordinator'],
    async (access) =>
      [
        access.term,
        draftId
          ? await openDraft(access, draftId)
          : {
              problem: await loadBookedProblem(access.tx, access.term),
              timetable: EMPTY_TIMETABLE,
            },
      ] as const,
  );
  // Until its first class is typed in, a term is unfinished rather than impossible.
  const isBegun = opened.problem.lessons.some(({ active }) => active);
  return {
    revision: term.revision,
    reasons: isBegun ? await reckon(context, term, 'reasons', opened) : [],
  };
}
