import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import { badInput, Refusal } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { runs } from '@/server/db/schema/runs';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Context } from '../context';

export function requireTimeAllowed({ runLimits }: Context, seconds: number): void {
  if (seconds > runLimits.seconds) throw badInput('runs.tooLong', { most: runLimits.seconds });
}

/** So that one department cannot fill the queue. Experiments have a queue of their own. */
export async function requirePlaceInQueue(
  { runLimits }: Context,
  tx: Database,
  departmentId: string,
): Promise<void> {
  // Starts in different terms of the department take turns here.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${departmentId}))`);
  const active = await tx
    .select({ id: runs.id })
    .from(runs)
    .innerJoin(terms, eq(terms.id, runs.termId))
    .where(
      and(
        eq(terms.departmentId, departmentId),
        isLiveTerm,
        isNull(runs.experimentId),
        inArray(runs.status, ['queued', 'running']),
      ),
    );
  if (active.length >= runLimits.aDepartment)
    throw new Refusal('too-many', { key: 'runs.tooMany', values: { most: runLimits.aDepartment } });
}

/** From 1, among the waiting runs of every department. */
export function placeInQueue(tx: Database, runId: string): Promise<number> {
  const isAhead = sql`${runs.createdAt} <= (select created_at from runs own where own.id = ${runId})`;
  return tx.$count(runs, and(eq(runs.status, 'queued'), isNull(runs.experimentId), isAhead));
}
