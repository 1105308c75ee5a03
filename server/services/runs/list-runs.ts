import { and, desc, eq, getTableColumns, isNull, type SQL } from 'drizzle-orm';
import { runs } from '@/server/db/schema/runs';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export type Run = typeof runs.$inferSelect;
export type RunSummary = Omit<
  Run,
  'problem' | 'startsFrom' | 'timetable' | 'alternatives' | 'attempt' | 'heartbeatAt'
>;

const { problem, startsFrom, timetable, alternatives, attempt, heartbeatAt, ...summaryColumns } =
  getTableColumns(runs);

export const RUN_SUMMARY = summaryColumns;

export function isOrdinaryRunOf(termId: string): SQL | undefined {
  return and(eq(runs.termId, termId), isNull(runs.experimentId));
}

export function listRuns(context: Context, { termId }: TermInput): Promise<RunSummary[]> {
  return readTerm(context, termId, ['coordinator'], ({ tx }) =>
    tx.select(RUN_SUMMARY).from(runs).where(isOrdinaryRunOf(termId)).orderBy(desc(runs.number)),
  );
}
