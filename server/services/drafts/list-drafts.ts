import { and, desc, eq } from 'drizzle-orm';
import type { Score } from '@/domain/score';
import { type Draft, loadTimetable } from '@/server/db/draft-store';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { loadProblem } from '@/server/db/term-store';
import { digestOf, loadElsewhere, withElsewhere } from '@/server/db/bookings/load-bookings';
import { readTerm, type TermInput } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';

export type DraftSummary = Pick<Draft, 'id' | 'name' | 'updatedAt' | 'updatedBy'> & {
  score: Score;
};

export function listDrafts(context: Context, { termId }: TermInput): Promise<DraftSummary[]> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const rows = await tx
      .select()
      .from(drafts)
      .where(and(eq(drafts.termId, termId), isLiveDraft))
      .orderBy(desc(drafts.createdAt));
    const elsewhere = rows.length > 0 ? await loadElsewhere(tx, term) : undefined;
    const isStale = ({ seenTermRevision, seenBookings }: Draft): boolean =>
      seenTermRevision !== term.revision || seenBookings !== digestOf(elsewhere);
    const problem = rows.some(isStale) && withElsewhere(await loadProblem(tx, term), elsewhere);
    const summaries: DraftSummary[] = [];
    for (const draft of rows) {
      const { id, name, updatedAt, updatedBy, seenScore } = draft;
      const score =
        problem && isStale(draft)
          ? await reckon(context, term, 'score', {
              problem,
              timetable: await loadTimetable(tx, id),
            })
          : seenScore;
      summaries.push({ id, name, updatedAt, updatedBy, score });
    }
    return summaries;
  });
}
