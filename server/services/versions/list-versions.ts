import { desc, eq, getTableColumns } from 'drizzle-orm';
import { versions } from '@/server/db/schema/versions';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import type { Version } from './open-version';

export type VersionSummary = Omit<Version, 'problem' | 'timetable'>;

export function listVersions(context: Context, { termId }: TermInput): Promise<VersionSummary[]> {
  const { problem, timetable, ...summary } = getTableColumns(versions);
  return readTerm(context, termId, ['coordinator', 'approver'], ({ tx }) =>
    tx
      .select(summary)
      .from(versions)
      .where(eq(versions.termId, termId))
      .orderBy(desc(versions.submittedAt)),
  );
}
