import { desc, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { giveWay } from '@/domain/give-way';
import type { Database } from './database';
import { Recent } from './recent';
import { kilobytesOf } from './recent-problems';
import { versions } from './schema/versions';

type Version = typeof versions.$inferSelect;
type Contents = Pick<Version, 'problem' | 'timetable'>;

const kept = new Recent<Contents>({ entries: 60, weight: 130_000 }, ({ problem }) =>
  kilobytesOf(problem),
);

/** After an erasure, as `forgetProblems`. */
export function forgetVersions(): void {
  kept.clear();
}

/** Of these versions, the highest in number. Callers share its term and timetable, so none may change them. */
export async function loadVersion(
  tx: Database,
  among: SQL | undefined,
): Promise<Version | undefined> {
  const { problem, timetable, ...summary } = getTableColumns(versions);
  const rows = await tx
    .select({ ...summary, writtenBy: sql<string>`xmin::text` })
    .from(versions)
    .where(among)
    .orderBy(desc(versions.number))
    .limit(1);
  if (rows.length === 0) return undefined;
  const [{ writtenBy, ...version }] = rows;
  const read = async (): Promise<Contents> => {
    const [contents] = await tx
      .select({ problem, timetable })
      .from(versions)
      .where(eq(versions.id, version.id));
    await giveWay(contents.problem.lessons.length);
    return contents;
  };
  return { ...version, ...(await kept.get(version.id, writtenBy, read)) };
}
