import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { type Draft, loadTimetable } from '@/server/db/draft-store';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { found, readTerm, type TermAccess, termInput } from '../access';
import { fitted } from '../compiled';
import type { Context } from '../context';

export const draftInput = termInput.extend({ draftId: z.uuid() });
export type DraftInput = z.infer<typeof draftInput>;

export interface OpenDraft {
  draft: Draft;
  departmentId: string;
  problem: Problem;
  /** One placement for each lesson that is active now. */
  timetable: Timetable;
}

export async function findDraft({ tx, term }: TermAccess, draftId: string): Promise<Draft> {
  return found(
    await tx
      .select()
      .from(drafts)
      .where(and(eq(drafts.termId, term.id), eq(drafts.id, draftId), isLiveDraft)),
  );
}

export async function openDraft(access: TermAccess, draftId: string): Promise<OpenDraft> {
  const draft = await findDraft(access, draftId);
  const problem = await loadBookedProblem(access.tx, access.term);
  return {
    draft,
    departmentId: access.term.departmentId,
    problem,
    timetable: await fitted(problem, await loadTimetable(access.tx, draftId)),
  };
}

/** For work that goes on after the transaction, such as a search. */
export function readDraft(context: Context, { termId, draftId }: DraftInput): Promise<OpenDraft> {
  return readTerm(context, termId, ['coordinator'], (access) => openDraft(access, draftId));
}
