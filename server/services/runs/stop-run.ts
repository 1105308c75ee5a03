import { and, inArray, sql } from 'drizzle-orm';
import { runs } from '@/server/db/schema/runs';
import { found, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';
import { isRun, type RunInput } from './get-run';

/** A queued run ends here; a running one when its worker next looks, keeping its best. */
export function stopRun(context: Context, input: RunInput): Promise<void> {
  return writeTerm(context, input.termId, ['coordinator'], async (access) => {
    const { number } = found(
      await access.tx.select({ number: runs.number }).from(runs).where(isRun(input)),
    );
    const { rowCount } = await access.tx
      .update(runs)
      .set({
        stopRequested: true,
        status: sql`case ${runs.status} when 'queued' then 'stopped' else ${runs.status} end`,
      })
      .where(and(isRun(input), inArray(runs.status, ['queued', 'running'])));
    if (rowCount) await record(access, 'runs', 'runStopped', { number });
  });
}
