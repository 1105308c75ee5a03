import { isDeepStrictEqual } from 'node:util';
import { and, eq, isNotNull, lt, lte } from 'drizzle-orm';
import { z } from 'zod';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import type { Database } from '@/server/db/database';
import { versions } from '@/server/db/schema/versions';
import { loadVersion } from '@/server/db/version-store';
import { viewOf } from '@/server/solver/view';
import { notFound, type TermAccess, termInput } from '../access';
import { assessStored, instanceOf } from '../compiled';
import { openDraft } from '../drafts/open-draft';

export type Version = typeof versions.$inferSelect;

export const versionInput = termInput.extend({ versionId: z.uuid() });
export type VersionInput = z.infer<typeof versionInput>;

export async function findVersion({ tx, term }: TermAccess, versionId: string): Promise<Version> {
  const version = await loadVersion(
    tx,
    and(eq(versions.termId, term.id), eq(versions.id, versionId)),
  );
  if (!version) throw notFound();
  return version;
}

/** The term's latest published version, or the latest up to a number. */
export async function latestPublished(
  tx: Database,
  termId: string,
  upTo?: number,
): Promise<Version | undefined> {
  const among = upTo === undefined ? isNotNull(versions.number) : lte(versions.number, upTo);
  return loadVersion(tx, and(eq(versions.termId, termId), among));
}

/** The published version of this number, or with none the latest. */
export async function findPublished(
  tx: Database,
  termId: string,
  number?: number,
): Promise<Version> {
  const version = await latestPublished(tx, termId, number);
  if (!version || (number !== undefined && version.number !== number)) throw notFound();
  return version;
}

/** The published version that this one replaced, or would have when it was submitted. */
export async function predecessorOf(
  tx: Database,
  { termId, submittedAt }: Version,
): Promise<Version | undefined> {
  return loadVersion(
    tx,
    and(
      eq(versions.termId, termId),
      isNotNull(versions.number),
      lt(versions.submittedAt, submittedAt),
    ),
  );
}

/** All that an approver is shown, so a pin or a corrected e-mail address does not void an approval. */
function substanceOf(problem: Problem, timetable: Timetable): unknown {
  const view = viewOf(problem, timetable, instanceOf(problem));
  const { score, lessonsByLevel } = assessStored(problem, timetable);
  return [
    { ...view, lessons: view.lessons.map((lesson) => ({ ...lesson, pinned: [] })) },
    score,
    lessonsByLevel,
    problem.startsOn,
    problem.endsOn,
  ];
}

/** Whether a version still on its way no longer matches its draft and the term. */
export async function isOutdated(access: TermAccess, version: Version): Promise<boolean> {
  if (version.status !== 'submitted' && version.status !== 'approved') return false;
  if (!version.draftId) return true;
  const { problem, timetable } = await openDraft(access, version.draftId);
  return !isDeepStrictEqual(
    substanceOf(problem, timetable),
    substanceOf(version.problem, version.timetable),
  );
}
