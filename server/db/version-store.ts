import { desc, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { Database } from './database';
import { versions } from './schema/versions';

type Version = typeof versions.$inferSelect;
type Contents = Pick<Version, 'problem' | 'timetable'>;

/** A large one takes some 20 MB. */
const MOST_KEPT = 4;
const kept = new Map<string, Promise<Contents>>();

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
  const read = async (): Promise<Contents> =>
    (await tx.select({ problem, timetable }).from(versions).where(eq(versions.id, version.id)))[0];
  const key = `${version.id} ${writtenBy}`;
  // Another request's read can fail for reasons of its own.
  const contents = kept.get(key)?.catch(read) ?? read();
  kept.delete(key);
  kept.set(key, contents);
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  return { ...version, ...(await contents) };
}
