import { and, inArray, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { runs } from '@/server/db/schema/runs';
import { found, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';
import { isRun, type RunInput } from './get-run';

/** A queued run ends here; a running one when its worker next looks, keeping its best. Says whether any was active. */
export async function requestStop(tx: Database, which: SQL | undefined): Promise<boolean> {
  const { rowCount } = await tx
    .update(runs)
    .set({
      stopRequested: true,
      status: sql`case ${runs.status} when 'queued' then 'stopped' else ${runs.status} end`,
    })
    .where(and(which, inArray(runs.status, ['queued', 'running'])));
  return Boolean(rowCount);
}

export function stopRun(context: Context, input: RunInput): Promise<void> {
  return writeTerm(context, input.termId, ['coordinator'], async (access) => {
    const { number } = found(
      await access.tx.select({ number: runs.number }).from(runs).where(isRun(input)),
    );
    if (await requestStop(access.tx, isRun(input)))
      await record(access, 'runs', 'runStopped', { number: number ?? 0 });
  });
}
