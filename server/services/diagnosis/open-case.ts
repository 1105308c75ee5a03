import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { loadElsewhere } from '@/server/db/bookings/load-bookings';
import { runs } from '@/server/db/schema/runs';
import type { Inquiry } from '@/server/solver/diagnosis/diagnose';
import { conflict, found, type TermAccess, termInput } from '../access';
import { isRun, problemOfRun } from '../runs/get-run';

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
  access: TermAccess,
  { termId, runId }: CaseInput,
): Promise<Omit<Inquiry, 'effort'>> {
  if (!runId) return { from: EMPTY_TIMETABLE };
  const { tx, term } = access;
  const { from, leastBad, proof } = found(
    await tx
      .select({ from: runs.startsFrom, leastBad: runs.timetable, proof: runs.proof })
      .from(runs)
      .where(isRun({ termId, runId })),
  );
  return {
    from: from ?? EMPTY_TIMETABLE,
    leastBad: leastBad ?? undefined,
    // Another department may since have freed the very time that the proof rested on.
    isProven:
      proof?.verdict === 'impossible' &&
      isDeepStrictEqual(
        (await problemOfRun(access, runId)).elsewhere,
        await loadElsewhere(tx, term),
      ),
  };
}
