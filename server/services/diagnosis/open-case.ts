import { z } from 'zod';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { runs } from '@/server/db/schema/runs';
import type { Inquiry } from '@/server/solver/diagnosis/diagnose';
import { conflict, found, type TermAccess, termInput } from '../access';
import { isRun } from '../runs/get-run';

export const caseInput = termInput.extend({
  /** The revision of the term that is asked about. */
  revision: z.int32().min(0),
  /** A run that ended infeasible: its pins count, and trials start from its best. */
  runId: z.uuid().optional(),
});

export type CaseInput = z.infer<typeof caseInput>;

export function requireRevision(term: TermAccess['term'], { revision }: CaseInput): void {
  if (term.revision !== revision) throw conflict('diagnosis.stale');
}

export async function outcomeOf(
  { tx }: TermAccess,
  { termId, runId }: CaseInput,
): Promise<Omit<Inquiry, 'effort'>> {
  if (!runId) return { from: EMPTY_TIMETABLE };
  const { from, leastBad, proof } = found(
    await tx
      .select({ from: runs.startsFrom, leastBad: runs.timetable, proof: runs.proof })
      .from(runs)
      .where(isRun({ termId, runId })),
  );
  return {
    from: from ?? EMPTY_TIMETABLE,
    leastBad: leastBad ?? undefined,
    isProven: proof?.verdict === 'impossible',
  };
}
